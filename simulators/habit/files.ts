import { z } from 'zod';
import type { Route, SimReply } from '../kit/simulation.js';
import { bodyOf, type Call, lookUp, type Operation, refuse } from './protocol.js';
import { innerOf, newId, type State } from './state.js';

const TYPE = 'io.habit.trackableassets.type';
const ANY_TYPE = ['document', 'photo', 'video', 'audio', 'json'].map((type) => [`${TYPE}.${type}`]);
const paymentFile = (kind: string): string[] => [
  'io.habit.payment.asset',
  `io.habit.payment.asset.${kind}`,
  `${TYPE}.document`,
];

async function upload({ state, bytes, headers }: Call, url: string): Promise<SimReply> {
  const body = new Response(new Uint8Array(bytes), { headers: { 'content-type': headers['content-type'] ?? '' } });
  const file = (await body.formData().catch(() => undefined))?.get('content');
  if (!file || typeof file === 'string') refuse(1200, 'Required data is absent: content');
  const key = newId();
  state.uploads[key] = {
    name: file.name,
    type: file.type,
    base64: Buffer.from(await file.arrayBuffer()).toString('base64'),
  };
  return { json: { name: file.name, uri: `${url}/files/${key}` } };
}

/** `accepted` holds each set of classes that a file may have. */
function attaching(noun: string, table: Parameters<typeof lookUp>[1], path: string, accepted: string[][]): Operation {
  const handle = (call: Call): SimReply => {
    const row = lookUp(call, table, call.params.record);
    const picture = z.string().optional();
    const file = z.strictObject({
      name: z.string(),
      uri: z.string(),
      classes: z.array(z.string()),
      icon: picture,
      image: picture,
    });
    const files = bodyOf(call, { files: z.array(file).min(1) }).files.map((one) => ({ id: newId(), ...one }));
    for (const { uri, classes } of files) {
      if (!call.state.uploads[uri.split('/').at(-1) ?? '']) refuse(1203, 'Invalid uri');
      if (!accepted.some((set) => `${set.toSorted()}` === `${classes.toSorted()}`)) refuse(1203, 'Invalid classes');
    }
    // Only a policy shows its files in lists.
    const place = table === 'policies' ? row : innerOf(row);
    place.files = [...((place.files as object[] | undefined) ?? []), ...files];
    return { json: { files } };
  };
  return [`attachTo${noun}`, `POST /${path}/:record/files`, handle];
}

export function fileOperations(url: string): Operation[] {
  return [
    ['uploadFile', 'POST /file-upload', (call) => upload(call, url)],
    attaching('Quote', 'quotes', 'quotes', ANY_TYPE),
    attaching('Asset', 'assets', 'protected-assets', ANY_TYPE),
    attaching('Claim', 'claims', 'claims', ANY_TYPE),
    attaching('Policy', 'policies', 'policies', [[`${TYPE}.document`]]),
    attaching('Contribution', 'contributions', 'contributions', [paymentFile('invoice'), paymentFile('notice')]),
    attaching('Payable', 'payables', 'payables', [paymentFile('invoice')]),
  ];
}

/** Stands in for the storage that an upload's URI points to. */
export function storage({ uploads }: State): Route {
  return {
    name: 'storage',
    method: 'GET',
    path: '/files/:key',
    handle({ params: { key = '' } }) {
      const file = Object.hasOwn(uploads, key) ? uploads[key] : undefined;
      return file
        ? { headers: { 'content-type': file.type }, body: Buffer.from(file.base64, 'base64') }
        : { status: 404 };
    },
  };
}
