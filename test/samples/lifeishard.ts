import type { Sample } from '../support/selling.js';

export const address = {
  street: 'Strada Fabricii',
  houseNumber: '7',
  city: 'Cluj-Napoca',
  region: 'CJ',
  country: 'RO',
};
export const holder = {
  companyName: 'Exemplu Cargo SRL',
  taxId: '12345674',
  email: 'dispecerat.exemplu@example.com',
  phone: '+40722123456',
  address,
};
export const vehicles = [
  { vin: 'YV2RT40A5KB000001', plate: 'CJ12ABC', make: 'VOLVO', model: 'FH 460', type: '1' },
  { vin: 'WMA06XZZ9KM000002', plate: 'B123XYZ', make: 'MAN', model: 'TGX', type: '2' },
];
export const haulage = {
  holder,
  licenceNumber: 'LT-0012345',
  sumInsured: { amount: '14000.00', currency: 'EUR' },
  vehicles,
  operator: { requiredLimit: '14000.00' },
};

export const sample: Sample = {
  provider: 'LIFEISHARD',
  routes: { signIn: 'login', quote: 'offer', issue: 'policy' },
  canBeAsked: true,
  askingGivesNoNumber: true,
  staffIssues: true,
  personalData: [holder.companyName, holder.taxId, holder.email, '0722123456', vehicles[0].vin, vehicles[0].plate],
  quoteInput: () => ({ country: 'RO', risk: { haulage } }),
  issueInput: () => ({ payment: { collected: { method: 'BANK_TRANSFER', reference: 'OP-2041' } } }),
};
