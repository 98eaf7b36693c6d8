/** The keys of HistoryRequest whose names the guide does not show. */
export const ASSUMED_KEYS = [
  'SenderId',
  'ReceiverId',
  'Version',
  'Test',
  'RequestDate',
  'RequestId',
  'RequestType',
  'ConsentArrears',
  'CustomerIdType',
  'CustomerId',
  'ObjectIdType',
  'IndustryProductGroups',
  'PolicyNumber',
  'IndustryProductGroup',
  'PolicyStartDate',
  'ClaimFreeYears',
  'BonusLevel',
  'BonusDate',
  'Claims',
  'ClaimNumber',
  'ClaimDate',
  'ClaimType',
  'Coverage',
  'Amount',
  'Closed',
  'AffectsBonus',
] as const;

type Names = Partial<Record<string, string>>;

function rename(value: unknown, names: ReadonlyMap<string | undefined, string | undefined>): unknown {
  if (names.size === 0 || typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((entry) => rename(entry, names));
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [names.get(key) ?? key, rename(entry, names)]));
}

export function realKey(assumed: string, names: Names): string {
  return names[assumed] ?? assumed;
}

export function withRealKeys(body: object, names: Names): object {
  return rename(body, new Map(Object.entries(names))) as object;
}

export function withAssumedKeys(body: unknown, names: Names): unknown {
  return rename(body, new Map(Object.entries(names).map(([assumed, real]) => [real, assumed])));
}
