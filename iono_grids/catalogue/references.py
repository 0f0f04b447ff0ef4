"""The publications behind the models. Steps and tables carry them in their credits."""

P1239 = (
    "Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric "
    "characteristics."
)
P533 = (
    "Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is "
    "implemented in ITU-R Study Group 3's program ITURHFProp."
)
GOST158 = (
    "GOST R 25645.158-94, the standard model of the electron density of the upper ionosphere in "
    "the plane of the geomagnetic equator."
)
GOST157 = (
    "GOST R 25645.157-94, the standard model of the electron density and the collision frequency "
    "of the lower ionosphere."
)
NEQUICK_G = (
    "European Commission (2016), Ionospheric Correction Algorithm for Galileo Single Frequency "
    "Users."
)
NEQUICK_2 = (
    "Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron density "
    "model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862."
)
FIRI = (
    "Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere, "
    "doi:10.1029/2018JA025437."
)
WAIT_AND_SPIES = (
    "Wait and Spies (1964), Characteristics of the Earth-ionosphere waveguide for VLF radio "
    "waves, NBS Technical Note 300."
)
OZHOGIN = "Ozhogin et al. (2012), on the density along the plasmasphere's field lines."
SHEELEY = (
    "Sheeley, Moldwin, Rassoul and Anderson (2001), An empirical plasmasphere and trough density "
    "model: CRRES observations, J. Geophys. Res. 106, 25631."
)
PERSOON = "Persoon, Gurnett and Shawhan (1983), on the electron density over the polar cap."
JENSEN_AND_CAIN = "Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568."
PYIRI = (
    "PyIRI 0.1.7, by Forsythe and others, for its refits of the CCIR, URSI and Shubin maps in "
    "quasi-dipole coordinates, and for its series of those coordinates."
)
SHUBIN = "Shubin (2015), on a global median model of the height of the F2 peak."
DAILY_INDICES = (
    "The Penticton 10.7 cm flux, and the index ap of GFZ Potsdam (CC BY 4.0), from CelesTrak's "
    "SW-All, https://celestrak.org/SpaceData/."
)
IGRF = (
    "IAGA, the International Geomagnetic Reference Field, 14th generation, "
    "doi:10.5281/zenodo.14012302."
)
P372 = (
    "Recommendation ITU-R P.372, on radio noise, as it is implemented in ITU-R Study Group 3's "
    "program ITURHFProp."
)
LFMF = (
    "National Telecommunications and Information Administration (NTIA), the"
    " LF/MF propagation model LFMF, version 1.1."
)
P842 = "Recommendation ITU-R P.842, on the reliability of HF radio systems, as in the same program."
