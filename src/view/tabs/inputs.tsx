// All that went into the run, so that a report can be checked without its file.
import type { ComponentChildren, JSX } from 'preact';
import type { InputBlock, RunResult } from '../../language/run/result.js';
import { type Pair, paired } from '../content/baseline.js';
import { usePage } from '../ui/context.js';
import { Message } from '../ui/messages.js';
import { AtRange } from '../ui/reveal.js';

type Value = Pick<InputBlock['properties'][number], 'value' | 'source'>;

export function InputsTab({ result: { inputs, version, solution } }: { result: RunResult }): JSX.Element {
  const solved = solution?.statistics;
  const { baseline } = usePage();
  const blocks = pairedBlocks(inputs, baseline?.result.inputs);
  const lets = blocks.filter(({ item }) => item.kind === 'let');
  return (
    <>
      <p class="note wide" data-version={version}>
        PBM {version}
        {solved && `, ${solved.unknowns} unknowns, ${solved.iterations} iterations`}. The analysis uses the concrete’s
        mean strength fcm, which is fck + 8 MPa unless it is stated and grows with age by its ageing law. It uses the
        strengths of steel as stated, and no partial factors. Values that the model does not state are marked as
        defaults, with their source.
      </p>
      <table class={baseline ? 'inputs compared wide' : 'inputs wide'}>
        {baseline && (
          <thead>
            <tr>
              <th scope="col">Input</th>
              <th scope="col" colSpan={2}>
                Value
              </th>
              <th scope="col">{baseline.label}, where it differs</th>
            </tr>
          </thead>
        )}
        {lets.length > 0 && (
          <tbody>
            <tr>
              <th scope="rowgroup" colSpan={baseline ? 4 : 3}>
                <span class="kind">let</span>
              </th>
            </tr>
            {lets.map(({ item, now, old }) => (
              <Row now={valueOf(now)} old={valueOf(old)}>
                {now ? <AtRange range={now.range}>{now.name}</AtRange> : item.name}
              </Row>
            ))}
          </tbody>
        )}
        {blocks.map((block) => block.item.kind !== 'let' && <Block {...block} depth={0} />)}
      </table>
    </>
  );
}

function pairedBlocks(current: InputBlock[] = [], earlier: InputBlock[] = []): Pair<InputBlock>[] {
  return paired(current, earlier, ({ kind, name }) => [kind, name]);
}

function valueOf(block: InputBlock | undefined): Value | undefined {
  return block && { value: block.properties.map(({ value }) => value).join(', ') };
}

function Block({ item, now, old, depth }: Pair<InputBlock> & { depth: number }): JSX.Element {
  const { baseline } = usePage();
  const title = (
    <>
      <span class="kind">{item.kind}</span> {item.name}
    </>
  );
  return (
    <>
      <tbody class={depth > 0 ? 'nested' : undefined}>
        <tr data-changed={baseline && !(now && old) ? 'true' : undefined}>
          <th scope="rowgroup" colSpan={3}>
            {now ? <AtRange range={now.range}>{title}</AtRange> : title}
          </th>
          {baseline && <th class="earlier">{now ? !old && 'none' : `only in ${baseline.label}`}</th>}
        </tr>
        {paired(now?.properties ?? [], old?.properties ?? [], ({ name }) => [name]).map((property) => (
          <Row now={property.now} old={property.old}>
            {property.item.name}
          </Row>
        ))}
      </tbody>
      {pairedBlocks(now?.blocks, old?.blocks).map((inner) => (
        <Block {...inner} depth={depth + 1} />
      ))}
    </>
  );
}

function Row({ now, old, children }: { now?: Value; old?: Value; children: ComponentChildren }): JSX.Element {
  const { baseline } = usePage();
  const source = now?.source;
  const changed = baseline && now?.value !== old?.value;
  return (
    <tr data-default={source === undefined ? undefined : 'true'} data-changed={changed ? 'true' : undefined}>
      <td>{children}</td>
      <td colSpan={source === undefined ? 2 : 1}>
        <Message text={now?.value ?? 'none'} />
      </td>
      {source !== undefined && (
        <td class="note">
          <Message text={source ? `default: ${source}` : 'default'} />
        </td>
      )}
      {baseline && <td class="earlier">{changed && <Message text={old?.value ?? 'none'} />}</td>}
    </tr>
  );
}
