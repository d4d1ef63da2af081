// All that went into the run, so that a report can be checked without its file.
import type { JSX } from 'preact';
import type { InputBlock, RunResult } from '../../language/run/result.js';
import { Message } from '../ui/messages.js';
import { AtRange } from '../ui/reveal.js';

export function InputsTab({ result: { inputs, version, solution } }: { result: RunResult }): JSX.Element {
  const solved = solution?.statistics;
  const lets = inputs.filter(({ kind }) => kind === 'let');
  return (
    <>
      <p class="note wide" data-version={version}>
        PBM {version}
        {solved && `, ${solved.unknowns} unknowns, ${solved.iterations} iterations`}. The analysis uses the concrete’s
        mean strength fcm, which is fck + 8 MPa unless it is stated and grows with age by its ageing law. It uses the
        strengths of steel as stated, and no partial factors. Values that the model does not state are marked as
        defaults, with their source.
      </p>
      <table class="inputs wide">
        {lets.length > 0 && (
          <tbody>
            <tr>
              <th scope="rowgroup" colSpan={3}>
                <span class="kind">let</span>
              </th>
            </tr>
            {lets.map(({ name, range, properties }) => (
              <tr>
                <td>
                  <AtRange range={range}>{name}</AtRange>
                </td>
                <td colSpan={2}>{properties.map(({ value }) => value).join(', ')}</td>
              </tr>
            ))}
          </tbody>
        )}
        {inputs.map((block) => block.kind !== 'let' && <Block block={block} depth={0} />)}
      </table>
    </>
  );
}

function Block({
  block: { kind, name, range, properties, blocks },
  depth,
}: {
  block: InputBlock;
  depth: number;
}): JSX.Element {
  return (
    <>
      <tbody class={depth > 0 ? 'nested' : undefined}>
        <tr>
          <th scope="rowgroup" colSpan={3}>
            <AtRange range={range}>
              <span class="kind">{kind}</span> {name}
            </AtRange>
          </th>
        </tr>
        {properties.map((property) => (
          <tr data-default={property.source === undefined ? undefined : 'true'}>
            <td>{property.name}</td>
            <td colSpan={property.source === undefined ? 2 : 1}>
              <Message text={property.value} />
            </td>
            {property.source !== undefined && (
              <td class="note">
                <Message text={property.source ? `default: ${property.source}` : 'default'} />
              </td>
            )}
          </tr>
        ))}
      </tbody>
      {blocks.map((inner) => (
        <Block block={inner} depth={depth + 1} />
      ))}
    </>
  );
}
