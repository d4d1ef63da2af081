import { interpolate } from '../../codes/table.js';
import type { Point } from '../../model/index.js';
import { bandsOf, bandWidthAt, grossProperties, type GrossProperties } from '../../model/section/geometry.js';
import { workingTable, type WorkingTable } from '../../results/method.js';
import type { Bridge, Component } from './bridge.js';
import { integrate } from './spans.js';

/** Gross concrete. The composite section is in the girder's concrete. */
export interface Sections {
  girder: GrossProperties;
  deck: GrossProperties;
  composite: GrossProperties;
}

/** `deckShare` scales the deck's width: its modular ratio, times the share of it that is effective. */
export function sectionsOf(
  bridge: Bridge,
  deckShare: number = bridge.deck.concrete.E / bridge.girder.concrete.E,
): Sections {
  const [girder, deck] = [grossProperties(bridge.girder.parts), grossProperties(bridge.deck.parts)];
  const area = girder.area + deckShare * deck.area;
  const centroid = (girder.area * girder.centroid + deckShare * deck.area * deck.centroid) / area;
  const about = (own: GrossProperties): number => own.inertia + own.area * (own.centroid - centroid) ** 2;
  const inertia = about(girder) + deckShare * about(deck);
  return {
    girder,
    deck,
    composite: { area, centroid, inertia, bottom: girder.bottom, top: Math.max(deck.top, girder.top) },
  };
}

/** iii.10: the sagging moment on the composite section from a force that the shrinking deck pulls with. */
export function deckLever({ deck, composite }: Sections): number {
  return deck.centroid - composite.centroid;
}

/** iii.50 and iii.52: the uniform moment that would bend the section as a change of temperature does. */
export function thermalMoment({ girder, deck }: Bridge, { composite }: Sections, profile: Point[]): number {
  const breaks = profile.map(([z]) => z);
  const ofComponent = ({ concrete, parts }: Component): number =>
    parts.flatMap(bandsOf).reduce((sum, band) => {
      const moment = (z: number): number => interpolate(profile, z) * bandWidthAt(band, z) * (composite.centroid - z);
      return sum + concrete.E * concrete.expansion * integrate({ from: band.bottom, to: band.top }, breaks, moment);
    }, 0);
  return ofComponent(girder) + ofComponent(deck);
}

export function sectionsTable({ girder, deck, composite }: Sections): WorkingTable {
  return workingTable(
    'Sections',
    [girder, deck, composite],
    [
      ['Section', 'text', (_, index) => ['Girder', 'Deck', 'Composite, in the girder’s concrete'][index]],
      ['Area', 'area', ({ area }) => area],
      ['Centroid', 'length', ({ centroid }) => centroid],
      ['Second moment of area (m⁴)', 'number', ({ inertia }) => inertia * 1e-12],
    ],
  );
}
