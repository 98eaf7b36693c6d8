// Every route that we call. Habit's reference shows only `signIn`, `renewToken` and `listPolicies`: the others are
// assumed, and `providers.habit.routes` overrides any of them.

const P = '/v3/insurance-products/{product}';
const V = `${P}/versions/{version}`;

export const ROUTES = {
  signIn: 'POST /v3/auth/authorize',
  renewToken: 'POST /v3/auth/exchange',

  listProducts: 'GET /v3/insurance-products',
  getProduct: `GET ${P}`,
  listCoverageSpecs: `GET ${V}/coverages`,
  getCoverageSpec: `GET ${V}/coverages/{coverage}`,
  getQuoteSpecs: `GET ${V}/quote-specs`,
  listAssetSpecs: `GET ${V}/protected-asset-specs`,
  listClaimSpecs: `GET ${V}/claim-specs`,

  listUsers: `GET ${P}/users`,
  createUser: `POST ${P}/users`,
  getUser: `GET ${P}/users/{user}`,
  updateUser: `PATCH ${P}/users/{user}`,
  syncUser: 'POST /v3/third-party-user-sync',

  submitQuote: `POST ${V}/quotes`,
  listQuotes: `GET ${P}/quotes`,
  getQuote: `GET ${P}/quotes/{quote}`,
  setQuoteProperties: `PATCH ${P}/quotes/{quote}/properties`,
  setQuoteCoverages: `PATCH ${P}/quotes/{quote}/coverages`,
  removeQuoteCoverages: `DELETE ${P}/quotes/{quote}/coverages`,
  addQuoteAsset: `POST ${P}/quotes/{quote}/protected-assets`,
  removeQuoteAssets: `DELETE ${P}/quotes/{quote}/protected-assets`,

  createHolder: `POST ${P}/policy-holders`,
  listHolders: `GET ${P}/policy-holders`,
  getHolder: `GET ${P}/policy-holders/{holder}`,
  setHolderProperties: `PATCH ${P}/policy-holders/{holder}/properties`,

  listAssets: `GET ${P}/protected-assets`,
  getAsset: `GET ${P}/protected-assets/{asset}`,
  setAssetProperties: `PATCH ${P}/quotes/{quote}/protected-assets/{asset}/properties`,

  submitContract: `POST ${P}/quotes/{quote}/contracts`,
  listPolicies: `GET ${P}/policies`,
  getPolicy: `GET ${P}/policies/{policy}`,
  cancelPolicy: `POST ${P}/policies/{policy}/cancel`,
  terminatePolicy: `POST ${P}/policies/{policy}/terminate`,
  suspendPolicy: `POST ${P}/policies/{policy}/suspend`,
  listPolicyAssets: `GET ${P}/policies/{policy}/protected-assets`,
  addPolicyAsset: `POST ${P}/policies/{policy}/protected-assets`,
  removePolicyAssets: `DELETE ${P}/policies/{policy}/protected-assets`,
  setPolicyCoverages: `PATCH ${P}/policies/{policy}/coverages`,

  listContributions: `GET ${P}/contributions`,
  listPolicyContributions: `GET ${P}/policies/{policy}/contributions`,
  listContributionTransactions: `GET ${P}/contributions/{contribution}/transactions`,
  addContributionTransaction: `POST ${P}/contributions/{contribution}/transactions`,

  submitClaim: `POST ${P}/policies/{policy}/claims`,
  listClaims: `GET ${P}/claims`,
  listPolicyClaims: `GET ${P}/policies/{policy}/claims`,
  getClaim: `GET ${P}/claims/{claim}`,
  setClaimProperties: `PATCH ${P}/claims/{claim}/properties`,
  cancelClaim: `POST ${P}/claims/{claim}/cancel`,

  listPayables: `GET ${P}/payables`,
  listClaimPayables: `GET ${P}/claims/{claim}/payables`,
  listPayableTransactions: `GET ${P}/payables/{payable}/transactions`,
  addPayableTransaction: `POST ${P}/payables/{payable}/transactions`,

  uploadFile: `POST ${P}/file-upload`,
  attachToQuote: `POST ${P}/quotes/{quote}/files`,
  attachToAsset: `POST ${P}/protected-assets/{asset}/files`,
  attachToPolicy: `POST ${P}/policies/{policy}/files`,
  attachToContribution: `POST ${P}/contributions/{contribution}/files`,
  attachToClaim: `POST ${P}/claims/{claim}/files`,
  attachToPayable: `POST ${P}/payables/{payable}/files`,

  runCustomAction: `POST ${P}/custom-actions/{action}`,
} as const;

export type RouteName = keyof typeof ROUTES;
export const ROUTE_NAMES = Object.keys(ROUTES) as RouteName[];

/** The values for a route's placeholders. */
export type Params = Record<string, string>;

/** The reference shows no paging on these lists, so they are not asked to sort. */
export const UNSORTED: ReadonlySet<RouteName> = new Set([
  'listAssetSpecs',
  'listClaimSpecs',
  'listPolicyAssets',
  'listPolicyClaims',
]);

/** Placeholders that an override may leave out. Without any other, a call would reach the wrong record. */
export const OMISSIBLE: readonly string[] = ['product', 'version'];

export function placeholdersOf(route: string): string[] {
  return [...route.matchAll(/\{([^}]*)\}/g)].map(([, name = '']) => name);
}
