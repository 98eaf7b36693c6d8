// No call lists Acasta's products, so this is the list in its documentation.

/** What a product insures. It decides what is asked at issue. */
export type Subject = 'purchased vehicle' | 'vehicle' | 'device' | 'appliance' | 'property' | 'house move' | 'person';

const BY_CODE = {
  GapInsurance: ['GAP insurance', 'purchased vehicle'],
  MotorcycleGapRtiInsurance: ['Motorcycle GAP and return to invoice', 'purchased vehicle'],
  TaxiGapRtiInsurance: ['Taxi GAP and return to invoice', 'purchased vehicle'],
  RtiInsurance: ['Return to invoice', 'purchased vehicle'],
  GapRtiInsurance: ['GAP, return to invoice and RVI', 'purchased vehicle'],
  ExcessProtectPrivateMotor: ['Private motor excess cover', 'vehicle'],
  ExcessProtectTaxi: ['Taxi excess cover', 'vehicle'],
  ExcessProtectMotorTrade: ['Motor trade excess cover', 'person'],
  ExcessProtectCommercialMotor: ['Commercial motor excess cover', 'vehicle'],
  ExcessProtectHousehold: ['Household excess cover', 'property'],
  ExcessProtectMedical: ['Medical excess cover', 'person'],
  ExcessProtectLifestyle: ['Multi Excess Protect', 'person'],
  GadgetInsurance: ['Gadget insurance', 'device'],
  MobilePhone: ['Mobile phone insurance', 'device'],
  HomeEmergencyProtect: ['Home emergency cover', 'property'],
  LandlordEmergencyProtect: ['Landlord emergency cover', 'property'],
  LandlordProtect: ['Landlord legal expenses', 'property'],
  FamilyProtect: ['Family legal expenses', 'person'],
  MotorProtect: ['Motor legal expenses', 'vehicle'],
  MotorBreakdown: ['Breakdown cover', 'vehicle'],
  SkyWarranty: ['Sky warranty', 'appliance'],
  TvWarranty: ['Television warranty', 'appliance'],
  WhiteGoodsWarranty: ['White goods warranty', 'appliance'],
  EnforcementAgentsProtect: ['Enforcement Agents Protect', 'person'],
  HomeBuyersProtect: ['Home buyers cover (Safe as Houses)', 'house move'],
  HomeSellersProtect: ['Home sellers cover (Safe as Houses)', 'house move'],
  KeyCare: ['Key cover', 'person'],
  MobileTabletInsurance: ['Phone and tablet insurance', 'device'],
  ObligorMobileTabletInsurance: ['Phone and tablet insurance (obligor)', 'device'],
} as const satisfies Record<string, [name: string, subject: Subject]>;

export type ProductCode = keyof typeof BY_CODE;
export const PRODUCT_CODES = Object.keys(BY_CODE) as ProductCode[];

export function nameOf(code: ProductCode): string {
  return BY_CODE[code][0];
}

export function subjectOf(code: ProductCode): Subject {
  return BY_CODE[code][1];
}

/** The categories of device that each gadget product takes. `*` stands for all. */
export const DEVICE_CATEGORIES: Partial<Record<ProductCode, string[]>> = {
  GadgetInsurance: ['*'],
  MobilePhone: ['PHONE'],
  MobileTabletInsurance: ['PHONE', 'TABLET'],
  ObligorMobileTabletInsurance: ['PHONE', 'TABLET'],
};
