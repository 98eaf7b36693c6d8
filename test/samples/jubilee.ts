import type { Sample } from '../support/selling.js';

export const device = {
  category: 'PHONE',
  manufacturer: 'Apple',
  model: 'iPhone 16',
  price: { amount: '969.00', currency: 'EUR' },
};
export const address = {
  street: 'Lichtenauerlaan',
  houseNumber: '12',
  postalCode: '3066AA',
  city: 'Rotterdam',
  country: 'NL',
};
export const holder = {
  initials: 'F.',
  firstName: 'Femke',
  lastName: 'Proefkonijn',
  dateOfBirth: '1988-04-23',
  email: 'femke.proefkonijn@example.com',
  phone: '+31612345678',
  address,
};

export const sample: Sample = {
  provider: 'JUBILEE',
  routes: { signIn: 'login', quote: 'SearchTemplates', issue: 'CreateContract', cancel: 'CancelContract' },
  canBeAsked: false,
  personalData: [
    holder.lastName,
    holder.email,
    holder.phone,
    holder.dateOfBirth,
    'NL91ABNA0417164300',
    '490154203237518',
  ],
  quoteInput: () => ({ country: 'NL', risk: { device } }),
  issueInput: () => ({
    holder,
    consents: { policyTerms: true, privacyPolicy: true, directDebit: true },
    device: { imei: '490154203237518' },
    payment: { directDebit: { iban: 'NL91ABNA0417164300' } },
  }),
};
