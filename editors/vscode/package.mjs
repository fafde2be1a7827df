// Builds build/cfgls.vsix from this folder and from the servers that have been built.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import * as path from "node:path";

const here = import.meta.dirname;
const root = path.resolve(here, "../..");
const stage = path.join(root, "build/vscode");
const program = process.platform === "win32" ? "cfgls.exe" : "cfgls";

function copyServers() {
    const native = path.resolve(root, process.env.CFGLS ?? `build/${program}`);
    const wasm = path.join(root, "build/wasm");
    const hasNative = existsSync(native);
    const hasWasm = existsSync(path.join(wasm, "cfgls.js"));
    if (!hasNative && (!hasWasm || process.env.CFGLS)) {
        console.error(`There is no server at ${native}. Run scripts/build first.`);
        process.exit(1);
    }
    if (hasNative) {
        cpSync(native, path.join(stage, "bin", `${process.platform}-${process.arch}`, program));
    }
    if (!hasWasm) {
        console.warn("There is no WebAssembly server, so this package will run on this platform only.");
    }
}

function copyAssets() {
    const assets = ["package.json", "package.nls.json", "package.nls.fr.json", "language-configuration.json", "README.md"];
    for (const name of [...assets, "syntaxes", "snippets", "media"]) {
        cpSync(path.join(here, name), path.join(stage, name), { recursive: true });
    }
    writeFileSync(path.join(stage, ".vscodeignore"), "media/icon.svg\n");
}

rmSync(stage, { recursive: true, force: true });
mkdirSync(stage, { recursive: true });
copyServers();
copyAssets();
await build({
    entryPoints: [path.join(here, "src/extension.ts")],
    outdir: path.join(stage, "dist"),
    bundle: true,
    minify: true,
    platform: "node",
    target: "node18",
    external: ["vscode"],
});
await createVSIX({
    cwd: stage,
    packagePath: path.join(root, "build/cfgls.vsix"),
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
});
