// The static API's routes about everything but claims.
import type { Route } from '../kit/simulation.js';
import { route, type Visit } from './access.js';
import { type Fields, type Notification, ORGANISATIONS, refuse, type State, USERS, WORKFLOWS } from './state.js';

const HOSPITALS = [
  { name: 'Example General Hospital', addressLine1: '1 Infirmary Road', addressLine2: 'Leeds', postCode: 'LS1 3EX' },
  { name: 'Sample Royal Infirmary', addressLine1: '20 Ward Street', addressLine2: 'York', postCode: 'YO31 8HE' },
];
const ADDRESS = {
  houseNumber: '5',
  street1: 'Park Row',
  city: 'Leeds',
  postCode: 'LS1 5HD',
  country: 'United Kingdom',
};

function organisationAt(path: string): Fields {
  return { organisationId: path.slice(1), organisationName: ORGANISATIONS[path], organisationPath: path };
}

function contains(text: string, part: string | null): boolean {
  return text.toLowerCase().includes((part ?? '').toLowerCase());
}

function compensators({ request: { query } }: Visit): [path: string, name: string][] {
  const prefix = { I: '/COMP', M: '/MIB' }[query.get('compensatorType') ?? ''] ?? refuse(400, 'The type is not valid');
  return Object.entries(ORGANISATIONS).filter(
    ([path, name]) => path.startsWith(prefix) && contains(name, query.get('organisationName')),
  );
}

export function directoryRoutes(state: State): Route[] {
  const on = route.bind(null, state, 'static');
  const notifications = ({ process, user }: Visit): Notification[] =>
    state.notifications.filter((one) => one.process === process && one.user === user.id);
  return [
    on('getNotificationsList', 'GET /notifications', (visit) => ({
      json: notifications(visit).map(({ guid, claim, message, at }) => ({
        notificationGuid: guid,
        applicationId: claim,
        notificationMessage: message,
        notificationDateTime: at,
        formattedDate: at.slice(0, 10).split('-').reverse().join('/'),
      })),
    })),
    on('removeNotification', 'DELETE /notifications/:guid', (visit) => {
      const found = notifications(visit).find(({ guid }) => guid === visit.request.params.guid);
      state.notifications.splice(state.notifications.indexOf(found ?? refuse(404, 'Notification not found')), 1);
      return { status: 204 };
    }),
    on('getSystemProcessVersion', 'GET /system/process-version', ({ process }) => {
      const [versionMajor, versionMinor] = WORKFLOWS[process];
      return { json: { processName: process.toUpperCase(), versionMajor, versionMinor } };
    }),
    on('searchCompensators', 'GET /compensators', (visit) => ({
      json: compensators(visit).map(([path]) => organisationAt(path)),
    })),
    on('searchCompensatorsByInsurerIndex', 'GET /insurer-index', (visit) => ({
      json: compensators(visit).map(([path, name]) => ({
        insurerName: `${name} Direct`,
        contactName: 'Claims desk',
        rapidInsurerId: path.slice(1),
        rapidInsurerName: name,
        rapidInsurerPath: path,
      })),
    })),
    on('getOrganisation', 'GET /organisation', ({ request }) => {
      const path = request.query.get('organisationPath') ?? '';
      if (!Object.hasOwn(ORGANISATIONS, path)) refuse(404, 'Organisation not found');
      return { json: { ...organisationAt(path), address: ADDRESS } };
    }),
    on('getBranchesList', 'GET /branches', ({ user }) => ({
      json: [user.side === 'comp' ? 'CentralPoint' : 'Head office', 'North'].map((organisationName, at) => ({
        organisationId: `00${at + 1}`,
        organisationName,
        organisationPath: `${user.organisation}/00${at + 1}`,
      })),
    })),
    on('getMyUsersList', 'GET /users', ({ user }) => ({
      json: USERS.filter(({ organisation }) => organisation === user.organisation).map(({ id, name }) => ({
        userId: id,
        userName: 'Sample',
        userSecondName: null,
        userSurname: name,
        userProfile: 'Claim Handler',
        userEnabled: true,
        userBranchId: '001',
        userOrganisationId: user.organisation.slice(1),
      })),
    })),
    on('getHospitalsList', 'GET /hospitals', ({ request: { query } }) => ({
      json: HOSPITALS.filter(
        ({ name, postCode }) => contains(name, query.get('hospitalName')) && contains(postCode, query.get('postCode')),
      ),
    })),
  ];
}
