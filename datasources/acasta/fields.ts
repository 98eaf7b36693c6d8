// The fields of an application. Acasta's documentation names `start_date` and the two flags; the rest are assumed.

/** Each field that Covergraph fills in, with the input that it comes from. */
export const SOURCES = {
  start_date: 'startDate',
  indemnity: 'quoteId',
  total: 'quoteId',
  reference: 'idempotencyKey',
  title: 'holder.title',
  first_name: 'holder.firstName',
  last_name: 'holder.lastName',
  company_name: 'holder.companyName',
  date_of_birth: 'holder.dateOfBirth',
  email: 'holder.email',
  phone: 'holder.phone',
  address_1: 'holder.address.street',
  address_2: 'holder.address.addition',
  town: 'holder.address.city',
  county: 'holder.address.region',
  postcode: 'holder.address.postalCode',
  imei: 'device.imei',
  serial_number: 'device.serialNumber',
  email_documentation: 'emailDocuments',
  return_documentation: 'quoteId',
} as const;

export type Field = keyof typeof SOURCES;

/** Without one of these, Acasta would issue something other than what was sold. */
export const ESSENTIAL: string[] = ['start_date', 'indemnity', 'total', 'last_name', 'postcode'] satisfies Field[];

/** By our name: a dotted path within `policy`, or from the top after a `/`. Null leaves the field out. */
export type Places = Partial<Record<string, string | null>>;

const ASSUMED_PLACES: Places = {
  email_documentation: '/email_documentation',
  return_documentation: '/return_documentation',
};

/** The keys from the top of the request down to a field. Undefined if it is not sent. */
export function placeOf(name: string, places: Places): string[] | undefined {
  const place = new Map(Object.entries({ ...ASSUMED_PLACES, ...places })).get(name);
  if (place === undefined) return ['policy', name];
  if (place === null) return undefined;
  return place.startsWith('/') ? place.slice(1).split('.') : ['policy', ...place.split('.')];
}

export type Tree = Record<string, unknown>;

/** Puts each value where Acasta expects it. */
export function arrange(values: Tree, places: Places): Tree {
  const request: Tree = Object.create(null);
  for (const [name, value] of Object.entries(values)) {
    const place = placeOf(name, places);
    if (!place || value === undefined) continue;
    let branch = request;
    for (const [depth, key] of place.entries()) {
      branch[key] ??= depth === place.length - 1 ? value : Object.create(null);
      branch = branch[key] as Tree;
    }
  }
  return request;
}

/** Whether one place is, or lies within, the other. Case and punctuation do not count, as Acasta may ignore them. */
export function overlap(one: string[] | undefined, other: string[] | undefined): boolean {
  if (!one || !other) return false;
  const bare = (key = ''): string => key.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  return one.slice(0, other.length).every((key, depth) => bare(key) === bare(other[depth]));
}
