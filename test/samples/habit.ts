import type { Sample } from '../support/selling.js';

export const device = {
  category: 'PHONE',
  manufacturer: 'Apple',
  model: 'iPhone 16',
  price: { amount: '969.00', currency: 'EUR' },
};
export const holder = {
  firstName: 'Marit',
  lastName: 'Oefenaar',
  dateOfBirth: '1991-07-19',
  email: 'marit.oefenaar@example.com',
  phone: '+31687654321',
};
export const imei = '356938035643809';

export const sample: Sample = {
  provider: 'HABIT',
  routes: { signIn: 'signIn', quote: 'submitQuote', issue: 'submitContract', cancel: 'cancelPolicy' },
  canBeAsked: true,
  personalData: [holder.lastName, holder.email, holder.phone, holder.dateOfBirth, imei],
  quoteInput: () => ({ country: 'NL', risk: { device } }),
  issueInput: () => ({ holder, device: { imei } }),
};
