import { now, today } from '../../schema/calendar.js';
import { FailureError, fault, invalidInput } from '../../schema/failures.js';
import { isKind } from '../../schema/ids.js';
import { readAnswers } from '../../schema/input/answers.js';
import type { CancelPolicyInput } from '../../schema/input/policy.js';
import type { Adapter } from '../ports/adapter.js';
import type { Verifier } from '../ports/lookups.js';
import { type Probe, probe } from '../ports/probes.js';
import type { DocumentReader } from '../ports/reading.js';
import type { Issuing } from '../ports/selling.js';
import type { PolicyWrite } from '../ports/servicing.js';
import type { JubileeApi } from './api.js';
import {
  offerOf,
  TERMS_FILE,
  termsIn,
  toAddress,
  toApplication,
  toCatalogueDevice,
  toOption,
  toPolicy,
  toProduct,
  toTemplateSearch,
} from './mappers.js';
import { quoting } from './quoting.js';
import { checkCancel, checkIssue, type Extras, ISSUE_QUESTIONS, QUOTE_QUESTIONS } from './rules.js';
import type { JubileeHost } from './settings.js';
import type { JubileeApplication } from './wire.js';

/** It has no `ask`: a contract cannot be looked up, so staff settle an unknown outcome. */
function issuing(host: JubileeHost, api: JubileeApi): Issuing<JubileeApplication> {
  return {
    check: (request) => checkIssue(host, request, offerOf(request.quote).category),
    prepare(request) {
      const { input, quote } = request;
      const extras = readAnswers(ISSUE_QUESTIONS, input.answers, 'answers') as Extras;
      return toApplication(request, extras, input.startDate ?? quote.startDate ?? today(host.timeZone));
    },
    async send(application, request, commandId) {
      const contract = await api.createContract(application, commandId);
      const terms = termsIn(contract, host.options);
      return {
        policy: toPolicy(request, application.insurance.startDate, contract, commandId),
        files: terms && [terms],
      };
    },
    reported: ({ insurance }, request, contractNo, commandId) => ({
      policy: toPolicy(request, insurance.startDate, { contractNo }, commandId),
    }),
  };
}

function cancelling(api: JubileeApi): PolicyWrite<CancelPolicyInput, string> {
  return {
    check: ({ input }) => checkCancel(input),
    prepare: ({ policy }) => policy.number ?? '',
    async send(contractNo, { policy, input }) {
      await api.cancelContract(contractNo);
      const cancellation = { effectiveAt: now(), reason: input.reason };
      return { ...policy, status: 'CANCELLED', providerStatus: undefined, cancellation };
    },
  };
}

/** A quote's terms are fetched when someone opens them: with every price, they would be most of the reply. */
function documents(host: JubileeHost, api: JubileeApi): DocumentReader {
  return {
    list: async ({ id }) => (isKind(id, 'quote') ? [{ ...TERMS_FILE, key: 'terms' }] : []),
    async fetch(subject, key) {
      if (!isKind(subject.id, 'quote') || key !== 'terms') return undefined;
      const offer = offerOf(subject);
      const { templates, wrapper } = await api.templates(toTemplateSearch(offer, true));
      const template = templates.find(({ code }) => code === offer.templateCode);
      return template && (termsIn(template, host.options) ?? termsIn(wrapper, host.options));
    },
  };
}

function verifier(api: JubileeApi): Verifier {
  return {
    accepts: (kind, value, manufacturer) => api.validate(kind, value, manufacturer),
    async addresses({ country, postalCode, houseNumber }) {
      if (country !== 'NL') throw invalidInput([fault('country', 'must be NL: Jubilee looks up Dutch addresses only')]);
      const found = await api.addresses(postalCode, houseNumber).catch((error: unknown) => {
        // No match can come as a 404 or as `success: false`.
        if (error instanceof FailureError && ['NotFound', 'Declined'].includes(error.failure.__typename)) return [];
        throw error;
      });
      return found.map(toAddress);
    },
  };
}

function probes(api: JubileeApi): Probe[] {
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

export function createAdapter(host: JubileeHost, api: JubileeApi): Adapter {
  return {
    catalogue: {
      products: async () => (await api.categories()).map(toProduct),
      questions: async (_product, purpose) => ({ QUOTE: QUOTE_QUESTIONS, ISSUE: ISSUE_QUESTIONS, CLAIM: [] })[purpose],
    },
    quoting: quoting(host, api),
    issuePolicy: issuing(host, api),
    cancelPolicy: cancelling(api),
    documents: documents(host, api),
    verifier: verifier(api),
    devices: async ({ category, manufacturer, search, exact }) =>
      (await api.items(category.toUpperCase(), manufacturer?.toUpperCase(), search, exact)).map(toCatalogueDevice),
    referenceLists: {
      'device-categories': async () => (await api.categories()).map(toOption),
      'device-conditions': async () => (await api.conditions()).map(toOption),
      async 'device-manufacturers'(category) {
        if (!category) throw invalidInput([fault('within', 'is required: a value of device-categories')]);
        return (await api.manufacturers(category.toUpperCase())).map(toOption);
      },
    },
    probes: () => probes(api),
  };
}
