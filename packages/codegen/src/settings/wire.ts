import * as z from 'zod';
import { name } from './names.js';

const request = z.strictObject({
  path: name.describe('Relative to the base URL, or the absolute address of a token service.'),
  method: z.enum(['GET', 'POST', 'PUT', 'DELETE']).optional().describe('POST by default.'),
  format: z.enum(['json', 'form', 'multipart']).optional().describe('How the body is encoded; json by default.'),
  body: z
    .record(z.string(), z.unknown())
    .optional()
    .describe(
      "What is sent. '{userName}', '{password}', '{accessToken}', '{refreshToken}' and '{clientId}' are filled in.",
    ),
});

const orNone = <Schema extends z.ZodType>(schema: Schema, doc: string) =>
  z
    .union([schema, z.literal(false)])
    .optional()
    .describe(`${doc} False for none.`);

const signIn = z.strictObject({
  kind: z
    .enum(['login', 'apiKey', 'basic', 'openId', 'token', 'tokenPair', 'cookie'])
    .optional()
    .describe("The flow: 'login' gives loginFlow, and so on. The last three fit the routes of Xomega's templates."),
  login: request.optional().describe("The request that takes the user's name and password."),
  token: name.optional().describe("The dotted path of the token in the login's reply."),
  refreshToken: name.optional().describe("The dotted path of the refresh token in the login's reply."),
  header: name.optional().describe('The header that carries the token or the key.'),
  prefix: z.string().optional().describe("The word before the token or the key, such as 'Token'."),
  query: name.optional().describe('The query parameter that carries an API key.'),
  userHeader: name.optional().describe("The header that carries the user's name beside an API key."),
  cookie: z.boolean().optional().describe('The login keeps the session in a cookie.'),
  csrf: z
    .strictObject({
      cookie: name.optional().describe('The cookie that holds the token.'),
      header: name.optional().describe('The header that sends it back.'),
      path: name.optional().describe('A route that sets that cookie, or answers with the token.'),
    })
    .optional()
    .describe('How a write proves that it comes from the application, where the session is in a cookie.'),
  refresh: orNone(request, 'The request that gives a new token.'),
  signOut: orNone(request, 'The request that ends the session on the server.'),
  userPath: orNone(name, 'A route that describes the current user.'),
  checkPath: orNone(name, 'A route on which an API key or Basic credentials are tried.'),
  dialect: z.enum(['plain', 'xomega', 'beef']).optional().describe("The dialect of the login's routes."),
  discoveryUrl: name.optional().describe("The address of an OpenID provider's description."),
  authorizationUrl: name.optional().describe('The page on which an OAuth2 server asks the user to sign in.'),
  tokenUrl: name.optional().describe('The route at which an OAuth2 server exchanges a code for tokens.'),
  clientId: name.optional().describe('The id under which the application is registered with the identity provider.'),
  scopes: z.array(name).optional().describe('What the application asks the identity provider for.'),
});

/** The settings of signing in and of how calls travel, by the part of the configuration that they belong to. */
export const wireSettings = {
  model: {
    looseReplies: z
      .boolean()
      .optional()
      .describe(
        'Reads replies that only roughly follow an OpenAPI document: members may be missing, and numbers may be text. By default this is on for NestJS and Flask-Smorest, and where a read declares no reply.',
      ),
    signIn: orNone(signIn, 'Corrects or supplies how signInFlow signs in. What it leaves out is still guessed.'),
  },
  operation: {},
  resource: {},
  form: {},
  field: {},
};
