import type { Vehicle } from '../../model/index.js';

export type VehicleStandard = 'hs20_truck' | 'hs20_lane';

const KIP = 4448.2216152605;
const FOOT = 304.8;

/** One whole lane of HS20-44, without impact: AASHTO Standard Specifications for Highway Bridges, 3.7 and 3.11.3. */
export function standardVehicle(standard: VehicleStandard): Omit<Vehicle, 'name' | 'factor'> {
  const axle = (feet: number, kips: number): Vehicle['axles'][number] => ({ distance: feet * FOOT, force: kips * KIP });
  return standard === 'hs20_truck'
    ? { axles: [axle(0, 8), axle(14, 32), axle(28, 32)], lane: 0, stretch: 16 * FOOT }
    : { axles: [axle(0, 18)], lane: (0.64 * KIP) / FOOT, shearAxle: 26 * KIP, repeatsForHogging: true };
}
