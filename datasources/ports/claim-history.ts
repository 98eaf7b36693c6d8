export interface ClaimHistoryPorts {
  claimHistory?: unknown;
}
