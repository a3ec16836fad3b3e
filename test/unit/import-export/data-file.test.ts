import { expect } from 'chai';
import { readDataFile } from '../../../core/import-export/data/read-data-file';
import { holdValue } from '../../../core/scripts/set-variables';

const read = (content) => readDataFile(Buffer.from(content));
const ROWS = [
  { id: 1, city: 'Málaga, ES' },
  { id: 2, city: 'Oslo' },
];
const PLAIN = 'id,city\n1,"Málaga, ES"\n2,Oslo\n';

describe('a data file', () => {
  const forms = {
    'plain CSV': PLAIN,
    'a byte-order mark and CRLF': `\ufeff${PLAIN.replaceAll('\n', '\r\n')}`,
    'UTF-16 with tabs': Buffer.from('\ufeffid\tcity\r\n1\tMálaga, ES\r\n2\tOslo', 'utf16le'),
    semicolons: 'id;city\n1;Málaga, ES\n2;Oslo',
    'a named delimiter': 'sep=|\nid|city\n1|Málaga, ES\n2|Oslo',
    'empty rows and columns': ',,\nid, city ,\n1,"Málaga, ES",\n\n2,Oslo,\n,,\n',
    JSON: JSON.stringify(ROWS),
    'a code fence': `\`\`\`csv\n${PLAIN}\`\`\`\n`,
    'a named delimiter in a code fence': '```csv\nsep=|\nid|city\n1|Málaga, ES\n2|Oslo\n```',
    'JSON lines': ROWS.map((row) => JSON.stringify(row)).join('\r\n'),
  };
  for (const [name, content] of Object.entries(forms))
    it(`is read from ${name}`, () =>
      expect(read(content)).to.deep.equal({ columns: ['id', 'city'], rows: ROWS, notes: [] }));

  it('takes no delimiter from the values of a single column', () => {
    expect(read('tags\na;b\nc;d').rows).to.deep.equal([{ tags: 'a;b' }, { tags: 'c;d' }]);
  });

  it('tells an empty cell from a line that ends early, as newman does', () => {
    const { rows, notes } = read('id,city\n1,\n2\n');
    expect(rows).to.deep.equal([{ id: 1, city: '' }, { id: 2 }]);
    expect(notes).to.deep.equal(['Line 3 ends early, so "city" gets no value from it.']);
  });

  it('fills in every character of a number, and gives scripts its value if they can hold it', () => {
    const [csv] = read('long,price,plain,zip,quoted\n9007199254740993,1.10,12.5,007,"5"').rows;
    const [json] = read(
      '[{"long":9007199254740993,"price":1.10,"plain":12.5,"zip":"007","quoted":"5"}]',
    ).rows;
    for (const row of [csv, json]) {
      expect(
        Object.values(row)
          .map((cell) => holdValue(cell).value)
          .join(),
      ).to.equal('9007199254740993,1.10,12.5,007,5');
      expect(JSON.stringify(Object.values(row))).to.equal('["9007199254740993",1.1,12.5,"007","5"]');
    }
  });

  it('says what it guessed or skipped', () => {
    const cases = [
      [Buffer.from(PLAIN, 'latin1'), 'Windows-1252 was guessed. If "Málaga" is wrong'],
      [`Cities,\n\n${PLAIN}`, 'Skipped 1 line above the header: "Cities"'],
      [PLAIN.replace('Oslo', 'Oslo,NO'), 'left out, first on line 3'],
    ];
    for (const [content, note] of cases) {
      expect(read(content).rows).to.deep.equal(ROWS);
      expect(read(content).notes.join()).to.contain(note);
    }
    expect(read('name,sum\nAnn,1\nTotal,1').notes).to.eql([
      'Line 3 looks like a row of totals, and is run like any other.',
    ]);
    expect(read('name,weight\n,kg\nAnn,1.50\nBo,2').notes).to.eql([
      'Line 2 looks like a row of units, and is run like any other.',
    ]);
    expect(read('name,size\nAnn,XL\nBo,2\nCy,S').notes).to.eql([]);
    expect(read('id\n9.0072E+15').notes.join()).to.contain('a spreadsheet rounded');
  });

  it('is refused with the cause', () => {
    const cases = [
      ['', 'empty'],
      ['id,city\n', 'no rows'],
      ['PK\x03\x04', 'workbook'],
      ['id,city\n1,"Oslo\n', /not valid CSV.*line 2/],
      ['[{"id":1},\n{"id":}]', 'line 2, column 7'],
      ['// Cities\n[{"id":1}]', 'not valid JSON at line 1'],
      ['[{"id":1},2]', '$[1] should be an object'],
    ];
    for (const [content, cause] of cases) expect(() => read(content)).to.throw(cause);
  });
});
