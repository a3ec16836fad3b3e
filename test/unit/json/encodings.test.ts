import { expect } from 'chai';
import { IncomingDocument } from '../../../core/document/incoming-document';
import { recognise } from '../../../core/document/recognise';
import { encodeLegacy } from '../../encode';
import { minified, outcomeOf, read } from './reading';

const noticesOf = (document) => document.status().notices.map(({ text }) => text);

describe('a text in a legacy encoding that it does not declare', () => {
  const NAMES = {
    'windows-1252': ['señal', 'Malmö', 'café crème', 'Müller, Straße', 'São João', '5 €', 'naïve “x”', 'ÉTÉ'],
    'windows-1250': ['Łódź', 'Dvořák', 'Příliš žluťoučký'],
    'windows-1251': ['Привет', 'Москва', 'Иван Петров', 'да', 'Київ', 'ОШИБКА ДОСТУПА'],
    'windows-1253': ['Αθήνα και Πάτρα'],
    'windows-1254': ['İstanbul ışık'],
    'windows-1255': ['שלום עולם'],
    'windows-1256': ['مرحبا بالعالم'],
    'koi8-r': ['Привет, мир'],
    gbk: ['北京', '你好世界', '中文测试', '张三', '订单已发货，请查收'],
    big5: ['台北市', '你好世界'],
    shift_jis: ['表', '水表', '東京都', 'こんにちは', '山田太郎', 'ソフト'],
    'euc-jp': ['こんにちは'],
    'euc-kr': ['서울', '안녕하세요'],
  };
  for (const [encoding, names] of Object.entries(NAMES))
    it(`is known for ${encoding} by a single name, and the guess is said`, () => {
      const texts = names.map((name) => `{"name":"${name}","id":1}`);
      const documents = texts.map((text) => read(encodeLegacy(text, encoding), { sizes: [3] }));
      expect(documents.map(minified)).to.eql(texts);
      for (const document of documents) {
        expect(document.status().faults).to.eql([]);
        expect(noticesOf(document).join()).to.match(/declares no encoding; [\w -]+ was guessed/);
      }
    });

  it('is judged where it leaves ASCII, however late', () => {
    const text = `["${'x'.repeat(100_000)}","Москва"]`;
    expect(minified(read(encodeLegacy(text, 'windows-1251')))).to.equal(text);
  });

  it('stays UTF-8 if that is mostly right, or marked', () => {
    for (const start of ['["水水', '\uFEFF["']) {
      const document = read(Buffer.concat([Buffer.from(start), Buffer.of(0xff, 0xff), Buffer.from('"]')]));
      expect(noticesOf(document).join()).to.contain('2 invalid bytes');
    }
  });

  it('follows the choice of the user against all evidence, and keeps the bytes', () => {
    const bytes = Buffer.from('["é"]');
    const document = new IncomingDocument({
      contentType: 'text/json;charset=utf-8',
      encoding: 'windows-1252',
    });
    document.write(bytes);
    document.end();
    expect(minified(document)).to.equal('["Ã©"]');
    expect(noticesOf(document)).to.eql(['Read as Windows-1252, as you chose.']);
    expect(Buffer.concat(document.received())).to.eql(bytes);
  });
});

describe('a Markdown fence', () => {
  const FENCED = [
    ['```json\n{"a":1}\n```\n', '{"a":1}'],
    ['\r\n``` JSON\r\n[1]\r\n```', '[1]'],
    ['~~~~\n{"a":"```"}\n~~~~', '{"a":"```"}'],
    ['```jsonl\n{"n":1}\n{"n":2}\n```\n', '[{"n":1},{"n":2}]'],
    ['```ndjson\n{"n":1}\n```\n', '[{"n":1}]', 'application/x-ndjson'],
  ];
  for (const [text, json, contentType] of FENCED)
    it(`is skipped, with a notice, in ${JSON.stringify(text)}`, () => {
      const document = read(text, { contentType });
      expect(minified(document)).to.equal(json);
      expect(document.status().faults).to.eql([]);
      expect(noticesOf(document)[0]).to.match(/^The Markdown fence (```|~~~)/);
      expect(outcomeOf(read(text, { contentType, sizes: [1] }))).to.eql(outcomeOf(document));
      expect(recognise(text, true, 'text/plain')).to.equal('json');
    });

  it('does not hide text after it, or make JSON of a Markdown document', () => {
    for (const text of [
      '```json\n{"a":1}\n```\nSee above.',
      '```\n{"n":1}\n{"n":2}\n{"n":3}\n```\nSee above.',
    ]) {
      expect(read(text).status().faults).to.have.length(1);
      expect(recognise(text, true, 'text/markdown')).to.equal('other');
    }
  });
});
