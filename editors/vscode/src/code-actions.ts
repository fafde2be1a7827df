import * as vscode from 'vscode';
import { type Middleware, LSPErrorCodes, ResponseError } from 'vscode-languageclient/node';
import { withoutLinks } from './messages';

export const codeActionMiddleware: Middleware = {
  // A conversion that cures a diagnostic comes as a quick fix and as a rewrite. One menu needs it once.
  async provideCodeActions(document, range, context, token, next) {
    const actions = (await next(document, range, context, token)) ?? [];
    return actions.filter((action, index) => actions.findIndex(({ title }) => title === action.title) === index);
  },

  // VS Code would do nothing, and not say why, when the server refuses a conversion.
  async resolveCodeAction(action, token, next) {
    try {
      return await next(action, token);
    } catch (error) {
      if (error instanceof ResponseError && error.code === LSPErrorCodes.RequestFailed) {
        void vscode.window.showWarningMessage(withoutLinks(error.message));
      }
      throw error;
    }
  },
};
