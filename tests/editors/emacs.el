;; -*- lexical-binding: t; coding: utf-8 -*-
;; Run with setup.cfg and td4.cfg in the current folder. Prints what the editor shows, as JSON.
(require 'json)

(defun wait-for (what test)
  (let ((deadline (+ (float-time) 20)))
    (while (not (funcall test))
      (when (> (float-time) deadline)
        (error "No %s" what))
      (accept-process-output nil 0.05))))

(let ((settings-mode (with-current-buffer (find-file-noselect "setup.cfg") major-mode))
      (ebnf-mode (assoc-default "list.ebnf" auto-mode-alist #'string-match-p)))
  (find-file "td4.cfg")
  ;; Batch mode has no command loop, which is what starts Eglot and Flymake.
  (run-hooks 'post-command-hook)
  (wait-for "server" #'eglot-current-server)
  (wait-for "diagnostics" (lambda () (flymake-start) (flymake-diagnostics)))
  (let ((diagnostics (mapcar (lambda (diagnostic)
                               `((line . ,(line-number-at-pos (flymake-diagnostic-beg diagnostic)))
                                 (message . ,(flymake-diagnostic-text diagnostic))))
                             (flymake-diagnostics))))
    (eglot-code-actions (point-min) (point-min) "refactor.rewrite.reduce" t)
    (wait-for "conversion" #'buffer-modified-p)
    (save-buffer)
    (princ (json-encode `((settings_mode . ,settings-mode)
                          (grammar_mode . ,major-mode)
                          (ebnf_mode . ,ebnf-mode)
                          (diagnostics . ,(vconcat diagnostics)))))))
