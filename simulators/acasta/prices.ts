// Invented rates. Amounts are in pence.
const IPT_PERCENT = 12;

type Levels = Record<number, number>;

const RATES: [codes: string, netRateByIndemnity: Levels][] = [
  [
    'GapInsurance MotorcycleGapRtiInsurance TaxiGapRtiInsurance RtiInsurance GapRtiInsurance',
    { 7500: 6200, 15000: 8950, 25000: 12_400 },
  ],
  [
    'ExcessProtectPrivateMotor ExcessProtectHousehold ExcessProtectMedical ExcessProtectLifestyle',
    { 250: 1450, 500: 2200, 1000: 3675 },
  ],
  ['ExcessProtectTaxi ExcessProtectMotorTrade ExcessProtectCommercialMotor', { 500: 3100, 1000: 4900, 2500: 9800 }],
  ['GadgetInsurance', { 500: 4800, 1000: 7200, 2000: 10_800, 3000: 14_400 }],
  ['MobilePhone', { 300: 3600, 750: 5400, 1500: 7800 }],
  ['MobileTabletInsurance', { 500: 4200, 1000: 6600, 1500: 8400 }],
  ['ObligorMobileTabletInsurance', { 500: 4500, 1000: 6900, 1500: 8700 }],
  ['HomeEmergencyProtect LandlordEmergencyProtect', { 500: 2900, 1000: 4100 }],
  ['LandlordProtect FamilyProtect MotorProtect EnforcementAgentsProtect', { 50000: 1200, 100000: 1850 }],
  ['SkyWarranty TvWarranty WhiteGoodsWarranty', { 500: 2700, 1500: 4650 }],
  ['HomeBuyersProtect HomeSellersProtect', { 1500: 3300, 2250: 4400 }],
  ['MotorBreakdown', { 1000: 3450, 2500: 5200 }],
  ['KeyCare', { 1500: 750 }],
];

export const NET_RATES = new Map(RATES.flatMap(([codes, levels]) => codes.split(' ').map((code) => [code, levels])));

export function pounds(pence: number): string {
  return (pence / 100).toFixed(2);
}

export function lowestTotal(netRate: number): number {
  return netRate + Math.round((netRate * IPT_PERCENT) / 100);
}

export function taxWithin(total: number): number {
  return Math.round((total * IPT_PERCENT) / (100 + IPT_PERCENT));
}

/** The layout is not documented, so the phone products answer in the other likely one: keyed, and with numbers. */
export function priceList(product: string, levels: Levels): object {
  const rows = Object.entries(levels).map(([indemnity, net]) => ({ indemnity, net, total: lowestTotal(net) }));
  if (product.includes('Mobile')) {
    return Object.fromEntries(
      rows.map(({ indemnity, net, total }) => [
        indemnity,
        { net_rate: net / 100, ipt: (total - net) / 100, total: total / 100 },
      ]),
    );
  }
  return rows.map(({ indemnity, net, total }) => ({
    indemnity,
    net_rate: pounds(net),
    ipt: pounds(total - net),
    total: pounds(total),
  }));
}
