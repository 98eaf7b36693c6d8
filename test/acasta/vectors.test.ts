// Vectors made by PHP itself. They prove the encryption and the encodings, and are not Acasta's traffic.
import { constants, createHash, createPublicKey, generateKeyPairSync, privateDecrypt } from 'node:crypto';
import { Envelope, multipartForm, urlDecode, urlEncodedForm } from '../../datasources/acasta/envelope.js';
import { urlencode } from '../../simulators/acasta/envelope.js';
import { describeRecorded, recording } from '../support/checks.js';
import { SPLIT, splitOf, useAcasta } from './support.js';

const vectors = () => recording('acasta/php-vectors.json');
const envelope = () => new Envelope(Buffer.from(vectors().keyHex, 'hex'), Buffer.from(vectors().ivHex, 'hex'));
const response = (wanted) => vectors().responses.find(({ name }) => name === wanted);

describeRecorded("PHP's bytes", () => {
  test('are those of our requests', () => {
    expect(vectors().requests.length).toBeGreaterThan(0);
    for (const { plaintext, dataField, formEncoded } of vectors().requests) {
      const data = envelope().seal(plaintext);
      expect(data).toBe(dataField);
      expect(urlEncodedForm(data).body).toBe(formEncoded);
      expect(multipartForm(data).body).toContain(`\r\n\r\n${dataField}\r\n`);
    }
  });

  test('open to the plaintext of each reply', () => {
    const sealed = vectors().responses.filter(({ plaintext }) => plaintext);
    expect(sealed.length).toBeGreaterThan(0);
    for (const { body, plaintext } of sealed) expect(envelope().open(JSON.parse(body).encrypted)).toBe(plaintext);
  });

  test("are those of our URL-decoding, and of the simulator's encoding", () => {
    const { urldecode: decoded, urlencode: encoded } = vectors();
    expect(decoded.map(({ input }) => urlDecode(input).toString('hex'))).toEqual(
      decoded.map(({ outputHex }) => outputHex),
    );
    expect(encoded.map(({ output }) => urlDecode(output).toString('hex'))).toEqual(
      encoded.map(({ inputHex }) => inputHex),
    );
    expect(encoded.map(({ inputHex }) => urlencode(Buffer.from(inputHex, 'hex')))).toEqual(
      encoded.map(({ output }) => output),
    );
  });

  // The padding is random and the private half of PHP's key is gone, so we compare the blocks within.
  test.each(['key', 'iv'])('are those of our wrapped %s, but for the padding', (part) => {
    const { publicKeyPem, [part]: expected } = vectors().rsa;
    const wrapped = (key) => envelope().headers(key)[`x-acasta-aes-${part}`];
    const masked = (block) => block.fill(0xff, 2, block.indexOf(0, 2)).toString('hex');
    const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const block = privateDecrypt(
      { key: privateKey, padding: constants.RSA_NO_PADDING },
      Buffer.from(wrapped(publicKey), 'base64'),
    );
    expect(masked(block)).toBe(masked(Buffer.from(expected.paddedBlockHex, 'hex')));
    expect(wrapped(createPublicKey(publicKeyPem))).toHaveLength(expected.headerValue.length);
  });
});

describeRecorded("PHP's replies, through the server", () => {
  const { world, acasta, price, answer, buy, read } = useAcasta();
  const replay = (route, name) => answer(route, JSON.parse(response(name).plaintext));

  test('a price list', async () => {
    replay('prices', 'prices');
    const { quotes } = await price('GapInsurance');
    expect(
      quotes.map(({ covers, premium }) => [covers[0].limit.amount, premium.amount.amount, premium.tax.amount]),
    ).toEqual(
      JSON.parse(response('prices').plaintext).GapInsurance.map(({ indemnity, total, ipt }) => [
        `${indemnity}.00`,
        total,
        ipt,
      ]),
    );
    expect(quotes).toHaveLength(2);
  });

  test.each(['policy-without-documents', 'policy-empty-php-arrays'])("%s, with Acasta's own figures", async (name) => {
    replay('policy', name);
    const { policy_id, total, ipt, net_rate, commission } = JSON.parse(response(name).plaintext);
    const policy = await read('policy', (await buy()).id, `number extra documents { name } ${SPLIT}`);
    expect(policy).toMatchObject({ number: policy_id, extra: null, documents: [] });
    expect(splitOf(policy)).toEqual([`${total}.00`, ipt, net_rate, commission]);
  });

  test('binary PDFs', async () => {
    replay('policy', 'policy-with-binary-pdfs');
    const customer = world.as('customer');
    const { documents } = (await customer.Policy({ id: (await buy({}, {}, customer)).id })).policy;
    const digest = async (url) =>
      createHash('sha256')
        .update(Buffer.from(await (await customer.fetch(url)).arrayBuffer()))
        .digest('hex');
    expect(await Promise.all(documents.map(async ({ name, url }) => [name, await digest(url)]))).toEqual(
      response('policy-with-binary-pdfs').documents.map(({ filename, sha256 }) => [filename, sha256]),
    );
  });

  test('an error', async () => {
    acasta().fail('policy', { body: response('error').body });
    expect(await buy()).toMatchObject({ __typename: 'ProviderUnavailable', providerCode: '1202' });
  });
});
