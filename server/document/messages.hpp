// Why a file could not be read or written. {0} is its name.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message file_missing{"{0}: there is no such file.", "{0} : ce fichier n'existe pas."};
inline constexpr Message file_is_folder{"{0}: this is a folder, not a file.",
                                        "{0} : c'est un dossier et non un fichier."};
inline constexpr Message file_not_regular{"{0}: this is not a regular file.",
                                          "{0} : ce n'est pas un fichier ordinaire."};
inline constexpr Message file_unreadable{"{0}: the file cannot be read.", "{0} : le fichier ne peut pas être lu."};
inline constexpr Message file_unwritable{"{0}: the file cannot be written, and is left as it was.",
                                         "{0} : le fichier ne peut pas être écrit ; il reste tel quel."};
inline constexpr Message file_damaged{"{0}: the file has damaged characters, so it is left as it was.",
                                      "{0} : le fichier contient des caractères abîmés ; il reste tel quel."};
inline constexpr Message encoding_lacks_character{
    "{0}: its encoding lacks a character of the new text, so it is left as it was.",
    "{0} : son encodage n'a pas tous les caractères du nouveau texte ; il reste tel quel."};
inline constexpr Message unknown_encoding{
    "Unknown encoding '{0}'. Expected, for example, UTF-8, Windows-1252, Windows-1251, GBK, Shift_JIS or EUC-KR.",
    "Encodage « {0} » inconnu. Sont attendus, par exemple, UTF-8, Windows-1252, Windows-1251, GBK, Shift_JIS ou "
    "EUC-KR."};
inline constexpr Message not_in_encoding{"{0}:{1}: this line is not in {2}.",
                                         "{0}:{1} : cette ligne n'est pas en {2}."};
inline constexpr Message file_past_limit{"{0}: the file is past the limit of {1} MB or {2} lines.",
                                         "{0} : le fichier dépasse la limite de {1} Mo ou {2} lignes."};

} // namespace cfgls::msg
