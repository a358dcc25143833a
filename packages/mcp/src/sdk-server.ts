import { Server as SdkServer, type ServerContext } from "@modelcontextprotocol/server";

/** How SDK 1 names a method: by the Zod schema of its message. */
interface MessageSchema<Message> {
  readonly shape: { readonly method: { readonly value: string } };
  parse(message: unknown): Message;
}

/** What SDK 1 gives a request's handler. */
interface Extra {
  readonly signal: AbortSignal;
  readonly requestId: string | number;
  readonly sessionId: string | undefined;
  readonly authInfo: NonNullable<ServerContext["http"]>["authInfo"];
  readonly _meta: ServerContext["mcpReq"]["_meta"];
  readonly sendNotification: ServerContext["mcpReq"]["notify"];
  readonly sendRequest: ServerContext["mcpReq"]["send"];
}

/** SDK 2's server, which also takes a handler in SDK 1's way. */
export type Server = SdkServer & {
  setRequestHandler<Request>(
    schema: MessageSchema<Request>,
    handler: (request: Request, extra: Extra) => unknown,
  ): void;
  setNotificationHandler<Notice>(
    schema: MessageSchema<Notice>,
    handler: (notification: Notice) => unknown,
  ): void;
};

type Register = (name: string | MessageSchema<unknown>, ...rest: unknown[]) => void;
type Handler = (message: unknown, extra?: Extra) => unknown;

// The handler's own schema checks the message.
const UNCHECKED = {
  params: { "~standard": { version: 1, vendor: "mcp", validate: (value: unknown) => ({ value }) } },
};

/** Programs add resources and prompts to our server, and those written for SDK 1 must go on working. */
export function sdkServer(...settings: ConstructorParameters<typeof SdkServer>): Server {
  const server = new SdkServer(...settings);
  const widen = (register: Register): Register => {
    return (name, ...rest) => {
      if (typeof name === "string") return register.call(server, name, ...rest);
      const method = name.shape.method.value;
      const handler = rest[0] as Handler;
      register.call(server, method, UNCHECKED, (params: unknown, context?: ServerContext) =>
        handler(name.parse({ method, params }), context?.mcpReq && extraOf(context)),
      );
    };
  };
  return Object.assign(server, {
    setRequestHandler: widen(server.setRequestHandler as Register),
    setNotificationHandler: widen(server.setNotificationHandler as Register),
  });
}

function extraOf({ mcpReq, sessionId, http }: ServerContext): Extra {
  const { signal, id, _meta, notify, send } = mcpReq;
  return {
    signal,
    requestId: id,
    sessionId,
    authInfo: http?.authInfo,
    _meta,
    sendNotification: notify,
    sendRequest: send,
  };
}
