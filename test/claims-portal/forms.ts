// Notification forms and liability decisions: the least that is allowed, and with every field.
import { randomUUID } from 'node:crypto';

export const address = { street: 'Mill Lane', city: 'Leeds', country: 'United Kingdom' };
export const handler = {
  firstName: 'Sample',
  lastName: 'Handler',
  phone: '0113 496 0000',
  email: 'claims@example.com',
};
const compensator = { code: 'COMP009', path: '/COMP009' };

function common(reference = `EX/${randomUUID().slice(0, 8)}`) {
  return {
    signatory: 'SOLICITOR',
    signedCopyKept: true,
    value: 'UP_TO_10000',
    representative: { ...handler, companyName: 'Example Solicitors', reference },
    claimant: {
      title: 'MS',
      firstName: 'Sample',
      lastName: 'Claimant',
      address,
      dateOfBirth: '1985-03-21',
      child: false,
      occupation: 'Teacher',
    },
    defendant: { kind: 'PERSONAL', policyNumber: 'POL-1', compensator },
    injury: {
      description: 'A cracked collarbone',
      timeOff: false,
      medicalAttention: true,
      hospitalAttended: false,
      rehabilitation: 'NO',
    },
    liability: 'The defendant took no care.',
  };
}

export function rtaForm(reference?) {
  const form = common(reference);
  return {
    ...form,
    referral: { sourceCode: 'R' },
    claimant: { ...form.claimant, askCueReference: '1234567' },
    defendant: { ...form.defendant, compensatorKind: 'INSURER', vehicle: { registration: 'AB12CDE' } },
    repairs: { claimed: false },
    accident: { date: '2024-05-14', time: '08:30', location: 'A61', description: 'A shunt', claimantRole: 'DRIVER' },
  };
}

export function elplForm(reference?) {
  const accident = { location: 'Shop floor', description: 'A slip', reported: 'YES' };
  return { ...common(reference), claimType: 'PL', notificationDate: '2024-06-01', accident };
}

const fullAddress = {
  ...address,
  houseName: 'The Mill',
  houseNumber: '4',
  street2: 'Back Row',
  district: 'Armley',
  county: 'West Yorkshire',
  postalCode: 'LS12 3AB',
  kind: 'PERSONAL',
};
const person = {
  title: 'OTHER',
  otherTitle: 'Dr',
  firstName: 'A',
  middleName: 'B',
  lastName: 'C',
  address: fullAddress,
};
const contact = { ...handler, middleName: 'M', reference: 'REF 1', address: fullAddress };
const vehicle = { registration: 'XY99ZZZ', make: 'Ford', model: 'Focus', engineSize: 1600, colour: 'Blue' };
const insurance = { companyName: 'Sample Mutual', policyNumber: 'P-2', address };

function filled(form) {
  return {
    ...form,
    value: 'UP_TO_25000',
    fundingComments: 'No win, no fee',
    representative: { ...contact, ...form.representative, branchName: 'Leeds' },
    claimant: { ...form.claimant, nationalInsuranceNumber: 'QQ123456C', nationalInsuranceComment: 'Checked' },
    defendant: {
      ...form.defendant,
      person,
      company: { ...contact, companyName: 'Example Haulage' },
      compensator: { ...compensator, name: 'Example Insurance', selected: true },
    },
    injury: {
      ...form.injury,
      timeOffPeriod: 12,
      stillOffWork: false,
      medicalAttentionDate: '2024-05-15',
      keptOvernight: true,
      daysInHospital: '2',
      hospitals: [{ nhs: true, name: 'General', addressLines: ['1 Road', 'Leeds'], postalCode: 'LS1 3EX' }],
      rehabilitation: 'YES',
      rehabilitationTreatment: 'Physiotherapy',
      rehabilitationNeeded: true,
      rehabilitationDetails: 'Six more visits',
    },
  };
}

export function fullRtaForm() {
  const form = filled(rtaForm());
  return {
    ...form,
    oicReference: 'OIC-12-345',
    referral: {
      sourceCode: 'O',
      source: 'Friend',
      website: 'example.com',
      companyName: 'CMC',
      authorisationNumber: '1234567',
    },
    claimant: { ...form.claimant, sex: 'FEMALE', vehicle },
    defendant: {
      ...form.defendant,
      sex: 'MALE',
      dateOfBirth: '1970-01-31',
      driverName: 'A C',
      age: 54,
      description: 'Tall',
      detailsSource: 'At the scene',
      comments: 'None',
    },
    injury: { ...form.injury, kinds: ['WHIPLASH', 'BONE'] },
    repairs: {
      claimed: true,
      cover: 'THIRD_PARTY',
      otherCover: 'None',
      throughInsurer: false,
      throughOtherCompany: true,
      company: { name: 'Garage', address: '2 Road', phone: '0113 496 0001', reference: 'G-1' },
      totalLoss: 'YES',
      stage: 'AUTHORISED',
      inspection: true,
      location: 'Yard',
      contact: 'Office',
    },
    alternativeVehicle: {
      entitled: true,
      requiredByClaimant: true,
      provided: true,
      hire: { company: 'Hire', address: '3 Road', reference: 'H-1', startDate: '2024-05-16', end: 'ongoing', vehicle },
      hireNeeded: true,
      requiredByRepresentative: false,
      vehicleType: 'Estate',
      contactName: 'Desk',
      phone: '0113 496 0002',
    },
    accident: {
      ...form.accident,
      claimantRole: 'PASSENGER',
      otherClaimantRole: 'None',
      occupants: 2,
      seatBelt: 'YES',
      driverIsDefendant: false,
      driver: person,
      owner: person,
      vehicle,
      insurance,
      weather: ['RAIN'],
      otherWeather: 'Wind',
      road: ['WET', 'OIL'],
      otherRoad: 'Leaves',
      circumstances: ['HIT_IN_REAR'],
      reportedToPolice: 'NO',
      police: { station: 'Central', stationAddress: '4 Road', officer: 'PC 1', reference: 'PR-1' },
      bus: {
        driverName: 'D',
        driverId: '77',
        driverDescription: 'Short',
        vehicleDescription: 'Red',
        passengers: 9,
        evidence: true,
        comments: 'Ticket kept',
      },
    },
    otherParties: [
      { witness: true, person },
      { witness: false, otherRole: 'Driver', person, vehicle, insurance, responsible: true },
    ],
  };
}

export function fullElplForm() {
  const form = filled(elplForm());
  return {
    ...form,
    claimType: 'ELD',
    claimant: { ...form.claimant, employmentPeriod: '2001 to 2019', exposurePeriod: '2005 to 2015' },
    injury: { ...form.injury, kinds: ['VIBRATION'] },
    accident: {
      ...form.accident,
      date: '2015-02-02',
      time: '14:00:30',
      reportDetails: 'To the foreman',
      claimantLocationCode: 0,
      otherClaimantLocation: 'Yard',
    },
  };
}

export function liability(process, decision = 'ADMITTED') {
  const rta = {
    capacity: 'ARTICLE_75_INSURER',
    otherCapacity: 'None',
    noAuthority: false,
    defendantDateOfBirth: '1970-01-31',
    alternativeVehicleProvided: true,
    alternativeVehicleDetails: 'A van',
    repairsProvided: false,
    repairsDetails: 'None',
  };
  return {
    decision,
    reasons: 'See the report',
    admitsAccident: true,
    admitsCause: true,
    admitsLoss: false,
    handler: contact,
    rehabilitationOffered: true,
    rehabilitationProvided: false,
    rehabilitationDetails: 'On request',
    rta: process === 'RTA' ? rta : undefined,
  };
}
