export interface ClaimWorkflowPorts {
  claimWorkflow?: unknown;
}
