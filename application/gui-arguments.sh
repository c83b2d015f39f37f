# Sourced by ./arcbook before any build: turns the arguments of "gui" into those of the platform's launcher.
refuse() {
    echo "arcbook: $2" >&2
    exit "$1"
}

options=true
for argument do
    shift
    case $options,$argument in
        true,--) options=false ;;
        true,-h | true,--help)
            echo 'Usage: arcbook gui [FILE...]'
            echo 'Opens graph files or a .gephi project in the Arcbook application.'
            exit 0
            ;;
        true,-*) refuse 2 "Unknown option: '$argument'. See 'arcbook gui --help'." ;;
        *)
            [ -f "$argument" ] || refuse 1 "$argument: There is no such file."
            case $argument in /*) ;; *) argument=$PWD/$argument ;; esac
            # The platform's launcher evaluates its arguments as shell text, so a name travels as a URI.
            set -- "$@" "file://$(printf %s "$argument" | od -An -v -tx1 | tr -d ' \n' | sed 's/../%&/g; s/%2f/\//g')"
            ;;
    esac
done

if [ ! -w "${HOME-}" ]; then
    refuse 70 "The application keeps its settings in the home folder, and '${HOME-}' cannot be written. Set HOME."
fi
if [ "$(uname)" = Linux ] && [ -z "${DISPLAY-}" ]; then
    refuse 2 "There is no display. Without one, use 'arcbook solve'."
fi

set -f
for option in ${ARCBOOK_OPTS-}; do
    set -- "$@" "-J$option"
done
set +f
[ -z "${JAVA_HOME-}" ] || set -- --jdkhome "$JAVA_HOME" "$@"
