// Shorthand for writing the schema.
import type { Measure } from '../units/measures.js';
import type { CallSchema, NameKind, PropertySchema, QuantityType, ValueType } from './types.js';

type Bounds = Omit<QuantityType, 'kind' | 'measure'>;

export function quantity(measure: Measure, bounds: Bounds = {}): QuantityType {
  return { kind: 'quantity', measure, ...bounds };
}

export function positive(measure: Measure, usual?: QuantityType['usual']): QuantityType {
  return quantity(measure, { above: '0', usual });
}

export function notNegative(measure: Measure, usual?: QuantityType['usual']): QuantityType {
  return quantity(measure, { min: '0', usual });
}

export function count(max?: string): QuantityType {
  return quantity('number', { min: '1', max, whole: true });
}

export function choice(...words: string[]): ValueType {
  return { kind: 'choice', words };
}

export function nameOf(...of: NameKind[]): ValueType {
  return { kind: 'name', of };
}

export function point(first: [string, QuantityType], second: [string, QuantityType]): ValueType {
  return { kind: 'point', labels: [first[0], second[0]], of: [first[1], second[1]] };
}

export function listOf(of: ValueType, least = 1): ValueType {
  return { kind: 'list', of, least };
}

export function oneOrListOf(of: ValueType): ValueType {
  return { kind: 'list', of, least: 1, orOne: true };
}

export function required(name: string, type: ValueType, help: string): PropertySchema {
  return { name, type, help, required: true };
}

export function optional(name: string, type: ValueType, help: string): PropertySchema {
  return { name, type, help };
}

/** The source of a default that no code or book gives. */
export const CONVENTION = 'a convention of PBM';

export function withDefault(
  name: string,
  type: ValueType,
  help: string,
  text: string,
  source = CONVENTION,
): PropertySchema {
  return { name, type, help, default: { text, source } };
}

/** The lowering of the block works the default out. */
export function computed(
  name: string,
  type: ValueType,
  help: string,
  text: string,
  source = CONVENTION,
): PropertySchema {
  return { name, type, help, default: { text, source, computed: true } };
}

export function onSlab(property: PropertySchema): PropertySchema {
  return { ...property, only: 'slab' };
}

export function onBeam(property: PropertySchema): PropertySchema {
  return { ...property, only: 'beam' };
}

export function call(name: string, help: string, ...parameters: PropertySchema[]): CallSchema {
  return { name, help, parameters };
}

export const POSITION = quantity('position');
export const HEIGHT = quantity('length');
export const PLAN_POINT = point(['x', POSITION], ['y', POSITION]);
