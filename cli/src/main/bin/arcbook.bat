@echo off
rem Starts Arcbook. JAVA_HOME chooses the Java (11 or newer), and ARCBOOK_OPTS adds JVM options.
setlocal EnableExtensions DisableDelayedExpansion
set "JAVA=java"
if not defined JAVA_HOME goto check
rem JAVA_HOME is often set with quotes around it.
set "JAVA=%JAVA_HOME:"=%\bin\java"

:check
rem Java knows this flag from version 11 on.
"%JAVA%" --enable-preview -version <nul >nul 2>&1
if %ERRORLEVEL% equ 0 goto run
echo arcbook: "%JAVA%" was not found, or is too old. Install Java 11 or newer, or set JAVA_HOME. 1>&2
exit /b 70

:run
"%JAVA%" -XX:MaxRAMPercentage=50 -Xlog:disable -XX:+DisplayVMOutputToStderr --add-opens=java.base/java.net=ALL-UNNAMED %ARCBOOK_OPTS% -cp "%~dp0..\lib\*" org.arcbook.cli.Main %*
exit /b %ERRORLEVEL%
