import { SAME_PLACE } from '../../math/rounding.js';
import type { Part } from '../../model/index.js';
import { bandsOf, bandWidthAt, extentOf } from '../../model/section/geometry.js';
import { GAUSS } from './elements.js';

/** Fibres from the bottom up. Those at the faces and at kinks have no area: they are there to be read. */
export interface Layers {
  heights: number[];
  areas: number[];
  thicknesses: number[];
}

export interface LayerPlan {
  /** How many fibres the whole depth gets. */
  count: number;
  /** Thinner toward the faces, where a compression zone may be only a few per cent of the depth. */
  graded: boolean;
  /** Of the whole section. */
  bottom: number;
  top: number;
  /** Heights at which a temperature profile bends. */
  kinks: number[];
}

/** Slices with two Gauss fibres each, so that area, centroid and inertia are exact however few there are. */
export function layersOf(part: Part, plan: LayerPlan): Layers {
  const depth = plan.top - plan.bottom;
  const toShare = (z: number): number =>
    plan.graded ? Math.acos(Math.max(-1, 1 - (2 * (z - plan.bottom)) / depth)) / Math.PI : (z - plan.bottom) / depth;
  const toHeight = (share: number): number =>
    plan.bottom + depth * (plan.graded ? (1 - Math.cos(Math.PI * share)) / 2 : share);
  const layers: Layers = { heights: [], areas: [], thicknesses: [] };
  const add = (z: number, width = 0, thickness = 0): void => {
    layers.heights.push(z);
    layers.areas.push(width * thickness);
    layers.thicknesses.push(thickness);
  };
  add(extentOf(part).bottom);
  for (const band of bandsOf(part)) {
    const kinks = plan.kinks.filter((z) => z > band.bottom + SAME_PLACE && z < band.top - SAME_PLACE);
    const edges = [band.bottom, ...kinks, band.top];
    edges.slice(1).forEach((top, index) => {
      const [low, high] = [toShare(edges[index]), toShare(top)];
      const slices = Math.max(1, Math.round(((high - low) * plan.count) / 2));
      const cut = (slice: number): number => (slice === slices ? top : toHeight(low + ((high - low) * slice) / slices));
      for (let slice = 0; slice < slices; slice++) {
        const [from, thickness] = [cut(slice), cut(slice + 1) - cut(slice)];
        for (const share of GAUSS)
          add(from + share * thickness, bandWidthAt(band, from + share * thickness), thickness / 2);
      }
      if (top === extentOf(part).top || plan.kinks.some((z) => Math.abs(z - top) <= SAME_PLACE)) add(top);
    });
  }
  return layers;
}
