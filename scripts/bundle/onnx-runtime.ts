// As a dependency, onnxruntime-node would bring 290 MB for five platforms, and an install script
// that fetches GPU libraries from NuGet or fails the installation. So the bundle holds its
// JavaScript, and the CPU libraries lie beside it.
import { cpSync, existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Plugin } from 'rolldown'

/** The usual servers, and the machine that builds. */
const PLATFORMS = new Set(['linux/x64', 'linux/arm64', `${process.platform}/${process.arch}`])

const LOAD_BINDING = `(() => {
  const platform = process.platform + '/' + process.arch
  const file = import.meta.dirname + '/onnxruntime/' + platform + '/onnxruntime_binding.node'
  if (!process.getBuiltinModule('fs').existsSync(file)) {
    throw new Error('This build of atBB cannot run a model on ' + platform + '. Build it on this machine, or set EMBEDDINGS to a URL')
  }
  return process.getBuiltinModule('module').createRequire(file)(file)
})()`

function patched(code: string, from: RegExp, to: string): string {
  if (!from.test(code)) throw new Error(`An upgrade has removed ${from}`)
  return code.replace(from, to)
}

export function onnxRuntime(out: string): Plugin {
  let binaries: string | undefined
  return {
    name: 'onnx-runtime',
    transform: {
      filter: { id: /(transformers\.node\.mjs|onnxruntime-node.dist.binding\.js)$/ },
      handler(code, id) {
        if (id.endsWith('.mjs')) {
          return patched(code, /requireFromHere(?=\("onnxruntime-node"\))/, 'require')
        }
        binaries = join(dirname(id), '../bin/napi-v6')
        return patched(code, /require\(`\.\.\/bin\/napi-v6\/.*`\)/, LOAD_BINDING)
      },
    },
    writeBundle() {
      if (!binaries) return this.error('The bundle does not hold onnxruntime-node')
      for (const platform of PLATFORMS) {
        const source = join(binaries, platform)
        if (!existsSync(source)) continue
        cpSync(source, join(out, 'onnxruntime', platform), { recursive: true })
      }
    },
  }
}
