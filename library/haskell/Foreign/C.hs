module Foreign.C
  ( CBool(..), CChar(..), CClock(..), CDouble(..), CFile, CFloat(..), CFpos, CInt(..), CIntMax(..),
    CIntPtr(..), CJmpBuf, CLLong(..), CLong(..), CPtrdiff(..), CSChar(..), CShort(..),
    CSigAtomic(..), CSize(..), CString, CStringLen, CSUSeconds(..), CTime(..), CUChar(..),
    CUInt(..), CUIntMax(..), CUIntPtr(..), CULLong(..), CULong(..), CUSeconds(..), CUShort(..),
    CWchar(..), CWString, CWStringLen, Errno(..), castCCharToChar, castCharToCChar,
    castCharToCSChar, castCharToCUChar, castCSCharToChar, castCUCharToChar, charIsRepresentable,
    e2BIG, eACCES, eADDRINUSE, eADDRNOTAVAIL, eADV, eAFNOSUPPORT, eAGAIN, eALREADY, eBADF, eBADMSG,
    eBADRPC, eBUSY, eCHILD, eCOMM, eCONNABORTED, eCONNREFUSED, eCONNRESET, eDEADLK, eDESTADDRREQ,
    eDIRTY, eDOM, eDQUOT, eEXIST, eFAULT, eFBIG, eFTYPE, eHOSTDOWN, eHOSTUNREACH, eIDRM, eILSEQ,
    eINPROGRESS, eINTR, eINVAL, eIO, eISCONN, eISDIR, eLOOP, eMFILE, eMLINK, eMSGSIZE, eMULTIHOP,
    eNAMETOOLONG, eNETDOWN, eNETRESET, eNETUNREACH, eNFILE, eNOBUFS, eNODATA, eNODEV, eNOENT,
    eNOEXEC, eNOLCK, eNOLINK, eNOMEM, eNOMSG, eNONET, eNOPROTOOPT, eNOSPC, eNOSR, eNOSTR, eNOSYS,
    eNOTBLK, eNOTCONN, eNOTDIR, eNOTEMPTY, eNOTSOCK, eNOTSUP, eNOTTY, eNXIO, eOK, eOPNOTSUPP, ePERM,
    ePFNOSUPPORT, ePIPE, ePROCLIM, ePROCUNAVAIL, ePROGMISMATCH, ePROGUNAVAIL, ePROTO,
    ePROTONOSUPPORT, ePROTOTYPE, eRANGE, eREMCHG, eREMOTE, eROFS, eRPCMISMATCH, eRREMOTE,
    errnoToIOError, eSHUTDOWN, eSOCKTNOSUPPORT, eSPIPE, eSRCH, eSRMNT, eSTALE, eTIME, eTIMEDOUT,
    eTOOMANYREFS, eTXTBSY, eUSERS, eWOULDBLOCK, eXDEV, getErrno, isValidErrno, newCAString,
    newCAStringLen, newCString, newCStringLen, newCWString, newCWStringLen, peekCAString,
    peekCAStringLen, peekCString, peekCStringLen, peekCWString, peekCWStringLen, resetErrno,
    throwErrno, throwErrnoIf, throwErrnoIf_, throwErrnoIfMinus1, throwErrnoIfMinus1_,
    throwErrnoIfMinus1Retry, throwErrnoIfMinus1Retry_, throwErrnoIfMinus1RetryMayBlock,
    throwErrnoIfMinus1RetryMayBlock_, throwErrnoIfNull, throwErrnoIfNullRetry,
    throwErrnoIfNullRetryMayBlock, throwErrnoIfRetry, throwErrnoIfRetry_, throwErrnoIfRetryMayBlock,
    throwErrnoIfRetryMayBlock_, throwErrnoPath, throwErrnoPathIf, throwErrnoPathIf_,
    throwErrnoPathIfMinus1, throwErrnoPathIfMinus1_, throwErrnoPathIfNull, withCAString,
    withCAStringLen, withCString, withCStringLen, withCWString, withCWStringLen
  ) where

import Prelude ()
import Foreign.C.Error
  ( Errno(..), e2BIG, eACCES, eADDRINUSE, eADDRNOTAVAIL, eADV, eAFNOSUPPORT, eAGAIN, eALREADY,
    eBADF, eBADMSG, eBADRPC, eBUSY, eCHILD, eCOMM, eCONNABORTED, eCONNREFUSED, eCONNRESET, eDEADLK,
    eDESTADDRREQ, eDIRTY, eDOM, eDQUOT, eEXIST, eFAULT, eFBIG, eFTYPE, eHOSTDOWN, eHOSTUNREACH,
    eIDRM, eILSEQ, eINPROGRESS, eINTR, eINVAL, eIO, eISCONN, eISDIR, eLOOP, eMFILE, eMLINK,
    eMSGSIZE, eMULTIHOP, eNAMETOOLONG, eNETDOWN, eNETRESET, eNETUNREACH, eNFILE, eNOBUFS, eNODATA,
    eNODEV, eNOENT, eNOEXEC, eNOLCK, eNOLINK, eNOMEM, eNOMSG, eNONET, eNOPROTOOPT, eNOSPC, eNOSR,
    eNOSTR, eNOSYS, eNOTBLK, eNOTCONN, eNOTDIR, eNOTEMPTY, eNOTSOCK, eNOTSUP, eNOTTY, eNXIO, eOK,
    eOPNOTSUPP, ePERM, ePFNOSUPPORT, ePIPE, ePROCLIM, ePROCUNAVAIL, ePROGMISMATCH, ePROGUNAVAIL,
    ePROTO, ePROTONOSUPPORT, ePROTOTYPE, eRANGE, eREMCHG, eREMOTE, eROFS, eRPCMISMATCH, eRREMOTE,
    errnoToIOError, eSHUTDOWN, eSOCKTNOSUPPORT, eSPIPE, eSRCH, eSRMNT, eSTALE, eTIME, eTIMEDOUT,
    eTOOMANYREFS, eTXTBSY, eUSERS, eWOULDBLOCK, eXDEV, getErrno, isValidErrno, resetErrno,
    throwErrno, throwErrnoIf, throwErrnoIf_, throwErrnoIfMinus1, throwErrnoIfMinus1_,
    throwErrnoIfMinus1Retry, throwErrnoIfMinus1Retry_, throwErrnoIfMinus1RetryMayBlock,
    throwErrnoIfMinus1RetryMayBlock_, throwErrnoIfNull, throwErrnoIfNullRetry,
    throwErrnoIfNullRetryMayBlock, throwErrnoIfRetry, throwErrnoIfRetry_, throwErrnoIfRetryMayBlock,
    throwErrnoIfRetryMayBlock_, throwErrnoPath, throwErrnoPathIf, throwErrnoPathIf_,
    throwErrnoPathIfMinus1, throwErrnoPathIfMinus1_, throwErrnoPathIfNull
  )
import Foreign.C.String
  ( CString, CStringLen, CWString, CWStringLen, castCCharToChar, castCharToCChar, castCharToCSChar,
    castCharToCUChar, castCSCharToChar, castCUCharToChar, charIsRepresentable, newCAString,
    newCAStringLen, newCString, newCStringLen, newCWString, newCWStringLen, peekCAString,
    peekCAStringLen, peekCString, peekCStringLen, peekCWString, peekCWStringLen, withCAString,
    withCAStringLen, withCString, withCStringLen, withCWString, withCWStringLen
  )
import Foreign.C.Types
  ( CBool(..), CChar(..), CClock(..), CDouble(..), CFile, CFloat(..), CFpos, CInt(..), CIntMax(..),
    CIntPtr(..), CJmpBuf, CLLong(..), CLong(..), CPtrdiff(..), CSChar(..), CShort(..),
    CSigAtomic(..), CSize(..), CSUSeconds(..), CTime(..), CUChar(..), CUInt(..), CUIntMax(..),
    CUIntPtr(..), CULLong(..), CULong(..), CUSeconds(..), CUShort(..), CWchar(..)
  )
