import { expectType } from '../support/checks.js';
import { perform, usePortal } from './portal.js';

const { world, simulator, as, representative, compensator, newClaim, calls } = usePortal();
const process = 'RTA';

test('keeps the RTA insurer index, for each user apart', async () => {
  const look = async (actor) => (await actor.PortalInsurerIndex({ process, name: 'example' })).portalInsurerIndex;
  const compensator = { code: 'COMP009', name: 'Example Insurance', path: '/COMP009' };
  expect(await look(representative())).toEqual([
    { name: 'Example Insurance Direct', contactName: 'Claims desk', compensator },
  ]);
  await look(representative());
  expect(calls()).toHaveLength(1);
  await look(as('cr.colleague'));
  expect(calls()).toHaveLength(2);
});

test('never keeps an EL/PL look-up', async () => {
  const search = { process: 'ELPL', name: 'example', kind: 'MIB' };
  for (let round = 0; round < 2; round++) {
    expect((await representative().PortalInsurerIndex(search)).portalInsurerIndex).toHaveLength(1);
    expect((await representative().PortalCompensators(search)).portalCompensators).toMatchObject([{ path: '/MIB001' }]);
  }
  expect(calls()).toHaveLength(4);
});

test('gives each user the branches of their own organisation', async () => {
  const paths = async (actor) => (await actor.PortalBranches({ process })).portalBranches.map(({ path }) => path);
  expect(await paths(representative())).toEqual(['/CR001/001', '/CR001/002']);
  expect(await paths(compensator())).toEqual(['/COMP009/001', '/COMP009/002']);
});

test('looks up organisations, users and hospitals', async () => {
  const actor = representative();
  expect((await actor.PortalOrganisation({ process, path: '/COMP010' })).portalOrganisation).toMatchObject({
    name: 'Sample Mutual',
    address: { street: 'Park Row', houseNumber: '5', postalCode: 'LS1 5HD', country: 'GB' },
  });
  expect((await actor.PortalOrganisation({ process, path: '/NONE' })).portalOrganisation).toBeNull();
  expect((await actor.PortalUsers({ process })).portalUsers).toMatchObject([
    { login: 'cr.handler', enabled: true, branchCode: '001', middleName: null },
    { login: 'cr.colleague' },
  ]);
  expect((await actor.PortalHospitals({ process, postalCode: 'yo318he' })).portalHospitals).toEqual([
    { name: 'Sample Royal Infirmary', addressLines: ['20 Ward Street', 'York'], postalCode: 'YO31 8HE' },
  ]);
  await expect(actor.PortalHospitals({ process })).rejects.toThrow('name is required without a postalCode');
});

test("lists and dismisses a user's own notifications", async () => {
  const claim = await newClaim('RTA', { phase: 'Article75Decision' });
  await perform(compensator(), claim, 'applyArticle75', { arguments: { isArticle75: true } });
  const mine = async () =>
    (await representative().PortalNotifications({ process })).portalNotifications.filter(
      ({ claimId }) => claimId === claim.id,
    );
  const [notification] = await mine();
  expect(notification).toMatchObject({ claimNumber: claim.number, text: expect.stringContaining('Article 75') });
  const input = { idempotencyKey: 'read', notificationId: notification.id };
  const dismiss = async (actor) => (await actor.DismissPortalNotification({ input })).dismissPortalNotification;
  expectType(await dismiss(as('cr.colleague')), 'NotFound');
  expect(await dismiss(representative())).toEqual({ __typename: 'PortalNotification', ...notification });
  expect(await mine()).toEqual([]);
});

test('takes routes and processes from the settings', async () => {
  const options = { CLAIMS_PORTAL: { processes: ['rta'], routes: { getMyUsersList: 'POST /people' } } };
  const server = await world.replica({ options });
  const ask = (asked) => representative(server).query(`{ portalUsers(process: ${asked}) { login } }`);
  const [, elpl] = await Promise.all([ask('RTA'), ask('ELPL')]).finally(server.stop);
  expect(simulator().calls('unknown')).toMatchObject([{ method: 'POST', path: '/api/rta-static/v1/people' }]);
  expect(elpl.errors[0].extensions.code).toBe('NOT_SUPPORTED');
});
