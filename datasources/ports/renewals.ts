export interface RenewalPorts {
  previews?: unknown;
  renewPolicy?: unknown;
}
