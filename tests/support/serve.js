import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/**
 * Serves `files`, keyed by URL path, on loopback. A query's `policy` is sent back as the content security policy.
 * `onPost` gets the text of what a page posts.
 */
export async function serve(files, onPost) {
  const server = createServer(async (request, response) => {
    if (request.method === "POST") onPost?.(await text(request));
    const path = request.url.split("?")[0];
    const type = path.endsWith(".js") ? "text/javascript" : "text/html";
    const policy = new URLSearchParams(request.url.split("?")[1]).get("policy");
    if (policy) response.setHeader("content-security-policy", policy);
    // Sending Babylon again would take longer than running it.
    if (path.endsWith(".js")) response.setHeader("cache-control", "max-age=3600");
    response.writeHead(path in files ? 200 : 404, { "content-type": `${type}; charset=utf-8` }).end(files[path]);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}
