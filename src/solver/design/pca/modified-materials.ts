// The materials of the modified PCA method: ACI 209 in time, the PCI's losses (1975), and ACI 318's modulus.
import { creepGrowth, shrinkageGrowth, strengthGrowth, ultimateCreep, ultimateShrinkage } from '../../codes/aci209.js';
import { exposureOf } from '../../codes/exposure.js';
import { Compliance } from '../../materials/time/compliance.js';
import { relaxationLoss } from '../../materials/time/relaxation.js';
import { SAME_PLACE } from '../../math/rounding.js';
import type { Part, Point, Strand } from '../../model/index.js';
import { bandsOf, grossProperties } from '../../model/section/geometry.js';
import type { Bridge, Component } from './bridge.js';
import { badInput, notCovered } from './coverage.js';
import type { LossLaws } from './losses.js';
import type { Prestress } from './strands.js';

const INCH = 25.4;
const PSI = 0.006894757293168;
const PCF = PSI / (1728 * INCH);

export const STRAND_MODULUS = 29e6 * PSI;

const PCI_STRANDS = { normal: { fpy: 230_000 * PSI, divisor: 10 }, low: { fpy: 243_000 * PSI, divisor: 45 } };

/** What is left out comes from the model. */
export interface MaterialOptions {
  ultimateCreep?: number;
  girderShrinkage?: number;
  deckShrinkage?: number;
  releaseStrength?: number;
  relaxation?: keyof typeof PCI_STRANDS;
  /** From the stressing of the strands to their release. */
  timeInBed: number;
}

export interface Materials {
  ultimateCreep: number;
  girderShrinkage: number;
  deckShrinkage: number;
  releaseModulus: number;
  girderModulus: number;
  deckModulus: number;
  /** The lost fraction, in days after release. */
  relaxed(stress: number, days: number): number;
}

export function materialsOf(bridge: Bridge, { strand, releaseTime }: Prestress, options: MaterialOptions): Materials {
  const { girder, deck, model } = bridge;
  const grown = new Compliance(girder.concrete, model.environment).ageing(releaseTime).strengthRatio;
  return {
    ultimateCreep: options.ultimateCreep ?? ultimateOf(bridge, 'girder', 'creep', 'ultimate_creep'),
    girderShrinkage: options.girderShrinkage ?? ultimateOf(bridge, 'girder', 'shrinkage', 'girder_shrinkage'),
    deckShrinkage: options.deckShrinkage ?? ultimateOf(bridge, 'deck', 'shrinkage', 'deck_shrinkage'),
    releaseModulus: modulusOf(girder, options.releaseStrength ?? grown * girder.concrete.fck),
    girderModulus: modulusOf(girder, girder.concrete.fck),
    deckModulus: modulusOf(deck, deck.concrete.fck),
    relaxed: (stress, days) => relaxedShare(strand, options, stress, days + options.timeInBed),
  };
}

function ultimateOf(bridge: Bridge, role: 'girder' | 'deck', strain: 'creep' | 'shrinkage', property: string): number {
  const { concrete } = bridge[role];
  const law = concrete[strain];
  if (law.law === 'none') return 0;
  if (law.law !== 'aci209') {
    throw badInput(
      property,
      `This method follows ACI 209, and the ${strain} of \`${concrete.name}\` is \`${law.law}\`. State \`${property}\`, or use \`aci209\`.`,
    );
  }
  const fromMix = strain === 'creep' ? ultimateCreep : ultimateShrinkage;
  return law.ultimate ?? fromMix(law, exposureOf(concrete, bridge.model.environment, strain));
}

/** 33·w^1.5·√f, in psi and pcf. */
function modulusOf({ concrete: { name, unitWeight } }: Component, strength: number): number {
  if (unitWeight <= 0) throw notCovered(`it finds the modulus from the \`unit_weight\`, and \`${name}\` has none.`);
  return 33 * (unitWeight / PCF) ** 1.5 * Math.sqrt(strength / PSI) * PSI;
}

/** Unlike Magura's own law, the PCI's never stops as the stress falls. */
function relaxedShare(strand: Strand, { relaxation }: MaterialOptions, stress: number, days: number): number {
  if (!relaxation) return relaxationLoss(strand, stress, days);
  const { fpy, divisor } = PCI_STRANDS[relaxation];
  return (Math.log10(Math.max(1, 24 * days)) * Math.max(0.05, stress / fpy - 0.55)) / divisor;
}

export function deckModulusAt({ deckModulus }: Materials, age: number): number {
  return deckModulus * Math.sqrt(strengthGrowth({ a: 4, b: 0.85 }, age));
}

export function creepBetween({ ultimateCreep: ultimate }: Materials, from: number, to: number): number {
  return ultimate * (creepGrowth(to) - creepGrowth(from));
}

/** The girder is steam-cured and dries from release; the deck is moist-cured and dries from when it joins. */
export function shrinkageBetween(materials: Materials, role: 'girder' | 'deck', from: number, to: number): number {
  const curing = role === 'girder' ? 'steam' : 'moist';
  return materials[`${role}Shrinkage`] * (shrinkageGrowth(curing, to) - shrinkageGrowth(curing, from));
}

/** The girder's size scales the losses, and nothing else. From `deckDay` its top no longer dries. */
export function lossLawsOf(materials: Materials, { parts }: Component, deckDay: number): LossLaws {
  const { area, top } = grossProperties(parts);
  const perimeter = perimeterOf(parts);
  const topWidth = parts.flatMap(bandsOf).reduce((sum, band) => sum + (band.top === top ? band.topWidth : 0), 0);
  const inches = (from: number, to: number): number =>
    area / ((from + to) / 2 > deckDay ? perimeter - topWidth : perimeter) / INCH;
  return {
    creep: (from, to) =>
      (STRAND_MODULUS / materials.girderModulus) *
      Math.max(0.68, 1.145 - 0.093 * inches(from, to)) *
      creepBetween(materials, from, to),
    // The PCI's table of this factor ends at 6 in.
    shrinkage: (from, to) =>
      STRAND_MODULUS *
      (1.13 - 0.0886 * Math.min(6, inches(from, to))) *
      shrinkageBetween(materials, 'girder', from, to),
    relaxation: (stress, from, to) => stress * (materials.relaxed(stress, to) - materials.relaxed(stress, from)),
  };
}

/** Holes included; the faces along which one part lies on another are not. */
function perimeterOf(parts: Part[]): number {
  const ringLength = (ring: Point[]): number =>
    ring.reduce(
      (sum, [y, z], index) => sum + Math.hypot(y - (ring.at(index - 1)?.[0] ?? y), z - (ring.at(index - 1)?.[1] ?? z)),
      0,
    );
  const rings = parts.flatMap(({ outline, holes }) => [outline, ...holes]);
  const contacts = parts.flatMap((lower) =>
    parts.map((upper) => {
      const [below, above] = [bandsOf(lower)[bandsOf(lower).length - 1], bandsOf(upper)[0]];
      return Math.abs(below.top - above.bottom) <= SAME_PLACE ? Math.min(below.topWidth, above.bottomWidth) : 0;
    }),
  );
  return rings.reduce((sum, ring) => sum + ringLength(ring), 0) - 2 * contacts.reduce((sum, width) => sum + width, 0);
}

/** The share of the deck's width that acts: at most a quarter of the span, and 12 thicknesses and the web. */
export function effectiveShare({ girder, deck }: Bridge, spanLength: number): number {
  const widths = ({ parts }: Component): number[] =>
    parts.flatMap(bandsOf).flatMap(({ bottomWidth, topWidth }) => [bottomWidth, topWidth]);
  if (girder.parts.some(({ holes }) => holes.length > 0)) return 1;
  const width = Math.max(...widths(deck));
  const thickness = grossProperties(deck.parts).area / width;
  return Math.min(width, spanLength / 4, 12 * thickness + Math.min(...widths(girder))) / width;
}
