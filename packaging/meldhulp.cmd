@echo off
rem Dubbelklik opent het venster. De eerste keer installeert dit meldhulp in je eigen profiel, zonder internet.
setlocal
set "DOEL=%LOCALAPPDATA%\meldhulp-@VERSION@"
if exist "%DOEL%\klaar" goto start

echo meldhulp wordt geinstalleerd. Dit duurt ongeveer een minuut. 1>&2
for %%V in (@PYTHONS@) do (
    py -%%V -m venv --clear "%DOEL%" >nul 2>&1 && goto install
)
python -m venv --clear "%DOEL%" >nul 2>&1 && goto install
echo Er is geen Python gevonden. Nodig is een van deze versies, 64-bits: @PYTHONS@ 1>&2
goto mislukt

:install
"%DOEL%\Scripts\python.exe" -m pip install --quiet --disable-pip-version-check --no-index --find-links "%~dp0wheels" "meldhulp[hub]" 1>&2
if errorlevel 1 (
    echo De installatie is mislukt. Is de zip helemaal uitgepakt, en is Python 64-bits, versie @PYTHONS@? 1>&2
    goto mislukt
)
type nul > "%DOEL%\klaar"

:start
if "%~1"=="" (
    start "" "%DOEL%\Scripts\pythonw.exe" -I -m meldhulp
    exit /b 0
)
"%DOEL%\Scripts\python.exe" -I -m meldhulp %*
exit /b %errorlevel%

:mislukt
if "%~1"=="" pause
exit /b 1
