import {
  MarkupKind,
  type MarkupContent,
  type ParameterInformation,
  type SignatureHelp,
} from 'vscode-languageserver-types';
import { signatureOf } from '../schema/describe.js';
import { propertyHelp } from './help.js';
import type { OpenModel } from './open-model.js';
import { placeAt } from './place.js';

export function signatureAt(model: OpenModel, offset: number): SignatureHelp | undefined {
  const { call } = placeAt(model, offset, model.file.source.positionAt(offset).line);
  if (!call) return undefined;
  const { schema, parameters, active } = call;
  // By offsets, since one parameter's name may be found inside another's.
  let start = schema.name.length + 1;
  const information = parameters.map((parameter): ParameterInformation => {
    const { length } = signatureOf({ ...schema, name: '', parameters: [parameter] }, model.member).slice(1, -1);
    const label: [number, number] = [start, start + length];
    start = label[1] + ', '.length;
    return { label, documentation: markdown(propertyHelp(parameter)) };
  });
  const label = signatureOf(schema, model.member);
  return {
    signatures: [{ label, documentation: markdown(schema.help), parameters: information }],
    activeSignature: 0,
    activeParameter: active ? parameters.indexOf(active) : parameters.length,
  };
}

function markdown(value: string): MarkupContent {
  return { kind: MarkupKind.Markdown, value };
}
