import type * as vscode from 'vscode';
import { paramsOf, type Target } from './grammars';
import type { Requests } from './requests';
import type { Server } from './server';

/** Sends one of our own requests about a grammar. */
export async function ask<Method extends keyof Requests>(
  server: Server,
  target: Target,
  method: Method,
  params: Requests[Method]['params'],
  token?: vscode.CancellationToken,
): Promise<Requests[Method]['result']> {
  const client = await server.client();
  const all = { ...params, ...paramsOf(target) };
  // The client would take an undefined token for a second parameter.
  return token === undefined ? client.sendRequest(method, all) : client.sendRequest(method, all, token);
}
