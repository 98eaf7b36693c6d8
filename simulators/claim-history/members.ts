// Invented companies and customers. No CPR number ends in 0000, so these belong to nobody.

export interface Member {
  Name: string;
  Id: string;
  Address1: string;
  Address2: string | null;
  PostalCode: string;
  City: string;
  IndustryProductGroups: string[];
}

function member(Id: string, Name: string, Address1: string, town: string, groups: string[]): Member {
  const [PostalCode, City] = [town.slice(0, 4), town.slice(5)];
  return { Name, Id, Address1, Address2: null, PostalCode, City, IndustryProductGroups: groups };
}

export const OWN_ID = 'VIR000001';
/** Its own API is down, so the exchange answers 555 for it. */
export const UNREACHABLE_ID = 'VIR000005';

export const MEMBERS: Member[] = [
  member(OWN_ID, 'Demo Forsikring A/S', 'Prøvevej 1', '2100 København Ø', [
    '001/001',
    '002/001',
    '003/001',
    '004/001',
    '005/001',
  ]),
  member('VIR000002', 'Fyrtårn Forsikring A/S', 'Havnegade 12', '8000 Aarhus C', ['001/001', '002/001', '004/001']),
  member('VIR000003', 'Bøgely Gensidig', 'Skovvej 4', '5000 Odense C', ['001/001', '002/001', '006/001']),
  member('VIR000004', 'Klitgården Husforsikring', 'Strandvejen 80', '6700 Esbjerg', ['002/001']),
  member(UNREACHABLE_ID, 'Sundkysten Ulykke A/S', 'Torvet 3', '3000 Helsingør', ['005/001']),
];

export interface Held {
  company: string;
  customerId: string;
  customerName: string;
  number: string;
  group: string;
  startedDaysAgo: number;
  endedDaysAgo?: number;
  inArrears?: boolean;
  vehicle?: { REG: string; VIN: string };
  claimFreeYears?: number;
  claims: { number: string; daysAgo: number; type: string; cover: string; amount: number | null; closed: boolean }[];
}

const PERSON = { customerId: '0503850000', customerName: 'Mette Prøvesen' };
const BUSINESS = { customerId: '12345674', customerName: 'Eksempel Bageri ApS' };

export const BOOK: Held[] = [
  {
    ...PERSON,
    company: 'VIR000002',
    number: 'BIL-448120',
    group: '001/001',
    startedDaysAgo: 1500,
    vehicle: { REG: 'AB12345', VIN: 'WVWZZZ1KZAW000001' },
    claimFreeYears: 2,
    claims: [
      { number: 'S-20417', daysAgo: 800, type: 'Parkeringsskade', cover: 'Kasko', amount: 18450.5, closed: true },
      { number: 'S-31902', daysAgo: 20, type: 'Stenslag', cover: 'Glas', amount: null, closed: false },
    ],
  },
  {
    ...PERSON,
    company: 'VIR000002',
    number: 'INDBO-90311',
    group: '002/001',
    startedDaysAgo: 1100,
    inArrears: true,
    claims: [{ number: 'S-27755', daysAgo: 300, type: 'Cykeltyveri', cover: 'Indbo', amount: 6200, closed: true }],
  },
  {
    ...PERSON,
    company: 'VIR000003',
    number: '7700-1562',
    group: '001/001',
    startedDaysAgo: 3700,
    endedDaysAgo: 1501,
    vehicle: { REG: 'XY98765', VIN: 'YV1MS384X62000002' },
    claimFreeYears: 6,
    claims: [],
  },
  {
    ...BUSINESS,
    company: 'VIR000002',
    number: 'ERH-10077',
    group: '004/001',
    startedDaysAgo: 2000,
    claims: [{ number: 'E-5108', daysAgo: 450, type: 'Vandskade', cover: 'Løsøre', amount: 112000, closed: true }],
  },
];
