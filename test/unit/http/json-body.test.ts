import { expect } from 'chai';
import { withJsonBody } from '../../../core/http/change-body';
import { createRequest } from '../../../core/http/request';
import { usesVariables } from '../../../core/http/variables';

describe('a body taken from a document', () => {
  it('turns a GET into a PUT, and leaves other methods', () => {
    const methods = ['GET', 'POST', 'PATCH'].map(
      (method) => withJsonBody(createRequest({ method }), '1').method,
    );
    expect(methods).to.eql(['PUT', 'POST', 'PATCH']);
  });

  it('never draws on a variable, and leaves the request its own', () => {
    const json = '{"a":"{{{token}}"}';
    expect(withJsonBody(createRequest({ url: 'http://a.test' }), json)).to.deep.include({
      literalBraces: true,
      body: { kind: 'json', text: json },
    });
    const { literalBraces, body } = withJsonBody(createRequest({ url: '{{base}}/a' }), json);
    expect([literalBraces, usesVariables(createRequest({ body }))]).to.eql([undefined, false]);
    expect(JSON.parse(body.text)).to.eql(JSON.parse(json));
  });
});
