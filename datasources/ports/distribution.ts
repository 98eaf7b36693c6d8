export interface DistributionPorts {
  submitClaim?: unknown;
  users?: unknown;
}
