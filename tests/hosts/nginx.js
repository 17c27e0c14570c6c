import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { need } from "./support.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Serves a folder on this machine until the test ends. It knows no MIME type for `.wasm`. */
export async function serve(t, folder, policy) {
  const port = await freePort();
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`);
  chmodSync(folder, 0o755);
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid nginx.pid; events {}
    http {
      access_log off; ${temporary.join(" ")}
      types { text/html html; text/javascript js; }
      add_header Content-Security-Policy "${policy}";
      add_header X-Content-Type-Options nosniff;
      server { listen 127.0.0.1:${port}; root "${folder}"; }
    }`,
  );
  const nginx = spawn(need("nginx"), ["-p", folder, "-c", "nginx.conf", "-e", "error.log"], { stdio: "inherit" });
  t.after(() => nginx.kill() && once(nginx, "exit"));
  const url = `http://127.0.0.1:${port}`;
  for (let tries = 0; tries < 100; tries++) {
    if (await fetch(url, { method: "HEAD" }).catch(() => false)) return url;
    await setTimeout(100);
  }
  throw new Error("nginx did not start.");
}
