import { buildSchema, graphql } from 'graphql';

export const shopSchema = buildSchema(`
  type Query {
    "One product of the shop. <b>Not bold</b>"
    product("As the catalogue prints it." id: ID!): Product
    products(filter: Filter, order: Order = NAME): [Product!]!
  }
  "Something for sale."
  type Product {
    id: ID!
    name: String!
    "In cents."
    price: Int!
    cost: Float @deprecated(reason: "Use price.")
  }
  input Filter { "Leaves out what is sold out." inStock: Boolean }
  enum Order { NAME "Cheapest first." PRICE }
`);

const rootValue = { product: ({ id }) => ({ id, name: 'Kettle', price: 2500 }) };

/** A graphql-js server for `api.route`, which wants the token "open-sesame". */
export async function answerGraphql({ request, response }) {
  const isKnown = request.headers.authorization === 'Bearer open-sesame';
  const { query, variables, operationName } = JSON.parse(request.body.toString());
  const result = isKnown
    ? await graphql({
        schema: shopSchema,
        rootValue,
        source: query,
        variableValues: variables,
        operationName,
      })
    : { errors: [{ message: 'Sign in first.' }] };
  response.writeHead(isKnown ? 200 : 401, { 'content-type': 'application/json' }).end(JSON.stringify(result));
}
