/** Only the search's route is documented in full. Each can be replaced under `routes` in the settings. */
export const ROUTES = {
  searchClaims: 'POST /claims/search',
  getClaimsList: 'GET /claims',
  getClaim: 'GET /claims/{id}',
  getClaimsStatus: 'GET /claims/{id}/status',
  getAttachmentsList: 'GET /claims/{id}/attachments',
  addAttachment: 'POST /claims/{id}/attachments',
  getAttachment: 'GET /attachments/{guid}',
  getPrintableDocumentsList: 'GET /claims/{id}/printable-documents',
  getPrintableDocument: 'GET /printable-documents/{guid}',
  getNotificationsList: 'GET /notifications',
  removeNotification: 'DELETE /notifications/{guid}',
  getSystemProcessVersion: 'GET /system/process-version',
  searchCompensators: 'GET /compensators',
  searchCompensatorsByInsurerIndex: 'GET /insurer-index',
  getOrganisation: 'GET /organisation',
  getBranchesList: 'GET /branches',
  getMyUsersList: 'GET /users',
  getHospitalsList: 'GET /hospitals',
  /** The three lock operations. */
  lock: 'POST /claims/{id}/{operation}',
  /** These two are on the acting side's API, and all others on the static one. */
  addClaim: 'POST /claims',
  step: 'POST /claims/{id}/{operation}',
};

export type RouteName = keyof typeof ROUTES;
