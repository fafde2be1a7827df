// The functions that the C++ code imports. Emscripten pastes them into server.js.
/* global mergeInto, LibraryManager, Module, HEAPU8, HEAP32, _malloc */
mergeInto(LibraryManager.library, {
  cfgls_write: function (bytes, size) {
    Module.host.write(HEAPU8.slice(bytes, bytes + size));
  },

  cfgls_exit: function (status) {
    Module.host.exit(status);
  },

  cfgls_watch_process: function (id) {
    Module.host.watch(id);
  },

  // Called on a worker, it is carried over to the main thread.
  cfgls_schedule__proxy: 'async',
  cfgls_schedule__sig: 'vii',
  cfgls_schedule: function (task, milliseconds) {
    Module.host.schedule(task, milliseconds);
  },

  cfgls_to_nfc: function (text, size, resultSize) {
    const bytes = Buffer.from(HEAPU8.slice(text, text + size));
    const decoded = bytes.toString();
    if (!Buffer.from(decoded).equals(bytes)) {
      return 0;
    }
    const composed = Buffer.from(decoded.normalize('NFC'));
    const result = _malloc(composed.length);
    if (result !== 0) {
      HEAPU8.set(composed, result);
      HEAP32[resultSize >> 2] = composed.length;
    }
    return result;
  },
});
