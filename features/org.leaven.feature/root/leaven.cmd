@echo off
rem Starts an installed Leaven with Java 21 or later, from JAVA_HOME or else the path.
setlocal
set "java="
if not defined JAVA_HOME goto search
call :consider "%JAVA_HOME:"=%\bin\java.exe"
:search
if not defined java for %%j in (java.exe) do call :consider "%%~$PATH:j"
if not defined java goto missing

rem The JVM refuses two collectors, so Leaven chooses none if the user has, or may have in a file of options.
set "collector=-XX:+UseSerialGC"
set "given=x %JAVA_TOOL_OPTIONS% %_JAVA_OPTIONS% %JDK_JAVA_OPTIONS% %LEAVEN_OPTS%"
set "given=%given:"=%"
for %%w in (UseSerialGC UseParallelGC UseG1GC UseZGC UseShenandoahGC UseEpsilonGC) do call :yield %%w
for %%w in (AggressiveHeap Flags VMOptionsFile @) do call :yield %%w

if not defined LEAVEN_CACHE set "LEAVEN_CACHE=%LOCALAPPDATA%\Leaven\cache"
rem A backslash at the end would escape the quote after it.
if "%LEAVEN_CACHE:~-1%"=="\" set "LEAVEN_CACHE=%LEAVEN_CACHE%."
pushd "%~dp0plugins"
for %%f in (org.leaven.launcher_*.jar) do set "launcher=%~dp0plugins\%%f"
popd
"%java%" %collector% -XX:-UsePerfData -XX:-DontCompileHugeMethods --enable-native-access=ALL-UNNAMED ^
  -XX:Tier4BackEdgeThreshold=400000 "-Dleaven.cache=%LEAVEN_CACHE%" %LEAVEN_OPTS% -jar "%launcher%" %*
exit /b %ERRORLEVEL%

:missing
echo leaven: Java 21 or later was not found in JAVA_HOME or on the path. Install a JDK such as Temurin 21, or set JAVA_HOME. 1>&2
exit /b 1

rem Clears the collector if the user's options hold the given word.
:yield
call set "rest=%%given:%1=%%"
if not "%rest%"=="%given%" set "collector="
exit /b

rem Sets java to the given program if that is Java 21 or later. Its version is in the file "release" of its home.
:consider
if "%~1"=="" exit /b
if not exist "%~1" exit /b
set "version=0"
if exist "%~dp1..\release" goto read
rem Oracle's installer puts a stub on the path, which has to be asked. Java 8 does not know the option, and prints no version.
for /f "usebackq tokens=2" %%v in (`call "%~1" --version 2^>nul`) do call :note "%%v"
goto compare
:read
for /f "usebackq tokens=1,2 delims==" %%k in ("%~dp1..\release") do if "%%k"=="JAVA_VERSION" call :note %%l
:compare
if %version% GEQ 21 set "java=%~1"
exit /b

rem Keeps the leading number of the first version that it is given.
:note
if not "%version%"=="0" exit /b
for /f "delims=.-+_" %%n in ("%~1") do set /a "version=%%n" >nul 2>nul
exit /b
