import { type Probe, probe } from '../ports/probes.js';
import type { JubileeApi } from './api.js';

export function probes(api: JubileeApi): Probe[] {
  const listKey = 'providers.jubilee.listKey';
  const phone = { itemNo: '', manufacturerCode: 'APPLE', itemCategoryCode: 'PHONE', retailPrice: 500 };
  return [
    probe('SearchItemCategory', () => api.categories(), listKey),
    probe('SearchManufacturer', () => api.manufacturers('PHONE'), listKey),
    probe('SearchItem', () => api.items('PHONE'), listKey),
    probe('SearchObjectConditions', () => api.conditions(), listKey),
    probe(
      'SearchTemplates',
      () => api.templates({ ...phone, includeTermsOfConditions: false }),
      'providers.jubilee.templatePaths',
    ),
    probe('ValidateSerialNo', () => api.validate('SERIAL_NUMBER', 'C02XK1ZJJGH5', 'Apple')),
    probe('ValidateImei', () => api.validate('IMEI', '490154203237518')),
    probe('ValidateIban', () => api.validate('IBAN', 'NL91ABNA0417164300')),
    probe('ValidatePhoneNumber', () => api.validate('PHONE', '+31612345678')),
    probe('ValidateEmailAddress', () => api.validate('EMAIL', 'probe@example.com')),
    probe('SearchAddress', () => api.addresses('3066AA', '1')),
  ];
}
