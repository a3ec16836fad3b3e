import { concatenate } from '../bytes';
import { fromBase64 } from '../http/base64';

const PEM = /-----BEGIN (RSA )?PRIVATE KEY-----([\sA-Za-z\d+/=]+)-----END/;
/** Version 0 and the algorithm rsaEncryption, with which PKCS #8 starts. */
const RSA_PREAMBLE = fromBase64('AgEAMA0GCSqGSIb3DQEBAQUA');
const [SEQUENCE, OCTET_STRING, TWO_BYTE_LENGTH] = [0x30, 0x04, 0x82];

function element(tag: number, content: Uint8Array): Uint8Array<ArrayBuffer> {
  return concatenate([Uint8Array.of(tag, TWO_BYTE_LENGTH, content.length >> 8, content.length), content]);
}

/** Web Crypto reads only PKCS #8, so a key in the older form is wrapped in it. */
export async function importRsaKey(pem: string, hash: string): Promise<CryptoKey> {
  try {
    const [, isBare, base64 = ''] = PEM.exec(pem.replaceAll('\\n', '\n')) ?? [];
    const key = fromBase64(base64);
    const wrapped = isBare ? element(SEQUENCE, concatenate([RSA_PREAMBLE, element(OCTET_STRING, key)])) : key;
    return await crypto.subtle.importKey('pkcs8', wrapped, { name: 'RSASSA-PKCS1-v1_5', hash }, false, [
      'sign',
    ]);
  } catch (error) {
    throw new Error('The private key under Auth is not an RSA key in PEM form without a passphrase.', {
      cause: error,
    });
  }
}
