import type { Concrete, Steel } from './materials.js';

export type Point = [number, number];

/** A stretch along x. */
export interface Stretch {
  from: number;
  to: number;
}

/** A rectangle in plan, from its lesser (x, y) corner to its greater. */
export interface Patch {
  from: Point;
  to: Point;
}

/** Every shape is a polygon of (y, z) points, in either winding. */
export interface Part {
  name?: string;
  concrete: Concrete;
  outline: Point[];
  holes: Point[][];
}

export interface Bars extends Stretch {
  name?: string;
  steel: Steel;
  area: number;
  z: number;
}

export interface Stirrups extends Stretch {
  steel: Steel;
  /** Of all legs. */
  area: number;
  spacing: number;
}

export interface Section {
  name: string;
  parts: Part[];
  bars: Bars[];
  stirrups: Stirrups[];
}

export interface Zone extends Stretch {
  name?: string;
  section: Section;
}

export interface Beam {
  kind: 'beam';
  name: string;
  length: number;
  /** In order and without gaps from 0 to `length`: the beam's own section fills in as unnamed zones. */
  zones: Zone[];
}

export type Direction = 'x' | 'y';

export interface SlabBars extends Patch {
  name?: string;
  steel: Steel;
  direction: Direction;
  /** mm²/mm. */
  areaPerWidth: number;
  z: number;
}

export interface Ribs {
  direction: Direction;
  /** Of each rib, across `direction`. */
  centres: number[];
  width: number;
  /** Below the flange. */
  height: number;
  /** Those of one rib; their stretch runs along `direction`. */
  bars: Bars[];
}

/** z starts at the soffit of the deepest ribs. */
export interface Slab {
  kind: 'slab';
  name: string;
  length: number;
  width: number;
  thickness: number;
  concrete: Concrete;
  bars: SlabBars[];
  ribs: Ribs[];
}

export type Edge = 'left' | 'right' | 'front' | 'back';

export type SupportPlace =
  /** Without `z`, the centroid of the section as it stands when the support first acts. */
  | { on: 'beam'; x: number; z?: number }
  | { on: 'points'; points: Point[]; size?: number; z?: number }
  | { on: 'edges'; edges: Edge[]; z?: number };

export interface Support {
  name: string;
  type: 'pin' | 'roller' | 'fixed' | 'spring';
  /** Of a spring: N/mm at each point, or N/mm² along an edge. */
  stiffness?: number;
  liftOff: boolean;
  /** A pin or a fixed support that lets the member lengthen and shorten. */
  sliding?: boolean;
  place: SupportPlace;
}

export interface Joint {
  name: string;
  type: 'hinge' | 'dry' | 'epoxy';
  positions: number[];
  /** A dry or epoxy joint that takes tension as the concrete does, as in the linear twin. */
  staysClosed?: boolean;
}
