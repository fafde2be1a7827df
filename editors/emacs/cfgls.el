;;; cfgls.el --- Context-free grammars with cfgls and Eglot  -*- lexical-binding: t; coding: utf-8 -*-

;;; Commentary:

;; Put (load "/path/to/cfgls.el") in your init file, and cfgls on the PATH.
;; Eglot comes with Emacs 29; with Emacs 28, install it first.

;;; Code:

(require 'eglot)

(define-derived-mode cfgls-mode prog-mode "Grammar"
  "Major mode for context-free grammars."
  (setq-local comment-start "// ")
  (setq-local font-lock-defaults
              '((("^\\s-*#.*\\|//.*" . font-lock-comment-face)
                 ("^\\s-*%[a-z]+\\|ε" . font-lock-keyword-face)
                 ("^\\([^|\n]+?\\)\\s-*\\(?:-+>\\|→\\|::=\\)" 1 font-lock-type-face))
                t)))

(defun cfgls-grammar-p ()
  "Whether this is a .cfg file with an arrow and, unlike an INI file, no [section]."
  (and (string-suffix-p ".cfg" (or buffer-file-name ""))
       (not (save-excursion (re-search-forward "^\\s-*\\[[^]\n]+\\]\\s-*$" nil t)))
       (save-excursion (re-search-forward "^[^=#;\n]+\\(?:->\\|→\\|⟶\\|::=\\|\\\\to\\|\\\\rightarrow\\)" nil t))))

(add-to-list 'auto-mode-alist '("\\.e?bnf\\'" . cfgls-mode))
(add-to-list 'magic-mode-alist '(cfgls-grammar-p . cfgls-mode))
(add-to-list 'eglot-server-programs '(cfgls-mode "cfgls" "--stdio"))
(add-hook 'cfgls-mode-hook #'eglot-ensure)

(provide 'cfgls)
;;; cfgls.el ends here
