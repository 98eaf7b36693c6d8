/** One read-only call that `covergraph doctor` tries. Probes run in order, so one may use what an earlier one found. */
export interface Probe {
  name: string;
  /** The setting that mends a wrong route or an unreadable reply. */
  setting?: string;
  /** Throws a `FailureError` on a fault. To skip, it gives the reason. */
  run(): Promise<{ skipped: string } | undefined>;
}

/** A probe that only needs its call to succeed. */
export function probe(name: string, call: () => Promise<unknown>, setting?: string): Probe {
  return { name, setting, run: async () => void (await call()) };
}

/** Compares our routes with the text of an OpenAPI file, in JSON or YAML. Throws a `SetupError` if it is neither. */
export type RouteComparison = (openApi: string) => { same: boolean; report: string[] };
