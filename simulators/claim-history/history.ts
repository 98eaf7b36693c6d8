// HistoryRequest: the exchange's checks, then the answering company's.
import { DateTime } from 'luxon';
import { z } from 'zod';
import { BOOK, type Held, MEMBERS, OWN_ID, UNREACHABLE_ID } from './members.js';

const ZONE = 'Europe/Copenhagen';

const shape = z.strictObject({
  SenderId: z.string().regex(/^VIR\d{6}$/),
  ReceiverId: z.string().regex(/^VIR\d{6}$/),
  Version: z.literal('3.0').nullish(),
  Test: z.boolean().nullish(),
  RequestDate: z.iso.datetime({ offset: true, local: true }),
  RequestId: z.string().min(1).max(50),
  CustomerIdType: z.enum(['CPR', 'CVR']),
  CustomerId: z.string(),
  CustomerName: z.string().min(1).max(128),
  ObjectIdType: z.enum(['POL', 'REG', 'VIN', 'ALL']),
  ObjectId: z.string().max(20).nullish(),
  RequestType: z.literal([1, 2, 3]),
  ConsentForm: z.boolean().nullish(),
  ConsentArrears: z.boolean().nullish(),
  IndustryProductGroups: z.array(z.string().regex(/^\d{3}\/\d{3}$/)).min(1),
});
type Request = z.infer<typeof shape>;

const SEARCHABLE = { POL: ['001', '002', '003', '005'], REG: ['001'], VIN: ['001'] };

export function envelope(ResultCode: number, ResultText: string): object {
  const ResultDate = DateTime.now().setZone(ZONE).toFormat("yyyy-MM-dd'T'HH:mm:ss.SSS'0000'ZZ");
  return { ResultDate, ResultCode, ResultText };
}

function daysAgo(days: number): string {
  return DateTime.now().setZone(ZONE).minus({ days }).toFormat('yyyy-MM-dd');
}

function suits({ ObjectIdType: type, ObjectId, RequestType, IndustryProductGroups: groups }: Request): boolean {
  if (RequestType === 2 && groups.some((group) => group !== '001/001')) return false;
  if (RequestType === 3 && !groups.includes('001/001')) return false;
  if (type === 'ALL') return !ObjectId;
  return Boolean(ObjectId) && groups.every((group) => SEARCHABLE[type].includes(group.slice(0, 3)));
}

function rejection(request: Request, closed: string[]): object | undefined {
  const idShape = request.CustomerIdType === 'CPR' ? /^\d{10}$/ : /^\d{8}$/;
  if (!idShape.test(request.CustomerId)) return envelope(1, `Invalid CustomerId ${request.CustomerId}`);
  const parties = MEMBERS.filter(({ Id }) => Id === request.SenderId || Id === request.ReceiverId);
  if (request.SenderId !== OWN_ID || !parties.some(({ Id }) => Id === request.ReceiverId)) {
    return envelope(2, 'Unknown sender or receiver');
  }
  const groups = request.IndustryProductGroups;
  if (parties.some((party) => groups.some((group) => !party.IndustryProductGroups.includes(group)))) {
    return envelope(3, 'Not registered for the group');
  }
  if (parties.some(({ Id }) => closed.includes(Id))) return envelope(4, 'Company is closed');
  if (request.ConsentForm !== true) return envelope(5, 'Consent is missing');
  return suits(request) ? undefined : envelope(6, 'Search does not suit the groups');
}

function toPolicy(held: Held, { RequestType, ConsentArrears }: Request): object {
  const claims = held.claims.map((claim) => ({
    ClaimNumber: claim.number,
    ClaimDate: daysAgo(claim.daysAgo),
    ClaimType: claim.type,
    Coverage: claim.cover,
    Amount: claim.amount,
    Closed: claim.closed,
    AffectsBonus: held.vehicle ? claim.cover === 'Kasko' : null,
  }));
  const bonus = { ClaimFreeYears: held.claimFreeYears, BonusLevel: '', BonusDate: daysAgo(held.endedDaysAgo ?? 40) };
  return {
    PolicyNumber: held.number,
    IndustryProductGroup: held.group,
    PolicyStartDate: daysAgo(held.startedDaysAgo),
    PolicyEndDate: held.endedDaysAgo ? daysAgo(held.endedDaysAgo) : held.vehicle ? null : '',
    Arrears: ConsentArrears ? Number(held.inArrears ?? false) : 2,
    ObjectIdType: held.vehicle ? 'REG' : 'POL',
    ObjectId: held.vehicle?.REG ?? held.number,
    Bonuses: RequestType !== 1 && held.vehicle ? [bonus] : null,
    Claims: RequestType !== 2 && claims.length > 0 ? claims : undefined,
  };
}

export function answerHistory(json: unknown, closed: string[]): object {
  const { data: request, error } = shape.safeParse(json);
  if (error) return envelope(1, `Invalid field: ${error.issues.map(({ path }) => path.join('.')).join(', ')}`);
  const rejected = rejection(request, closed);
  if (rejected) return rejected;
  const { SenderId, ReceiverId, RequestId, CustomerIdType, CustomerId, ObjectIdType: type } = request;
  if (ReceiverId === UNREACHABLE_ID) return envelope(555, 'System error');

  const theirs = BOOK.filter(({ company, customerId }) => company === ReceiverId && customerId === CustomerId);
  if (theirs.length === 0) return envelope(501, `Kunde ${CustomerId} er ukendt`);
  const found = theirs
    .filter(({ group }) => request.IndustryProductGroups.includes(group))
    .filter(({ number, vehicle }) => type === 'ALL' || { POL: number, ...vehicle }[type] === request.ObjectId);
  if (found.length === 0) return envelope(502, 'Objekt eller police er ukendt');
  return {
    ...envelope(0, 'OK'),
    SenderId,
    ReceiverId,
    RequestId,
    CustomerIdType,
    CustomerId,
    CustomerName: found[0]?.customerName,
    Policies: found.map((held) => toPolicy(held, request)),
  };
}
